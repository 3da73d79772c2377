/* How the engine reads calls of the C library. The compiler's adapter implements it. */
#ifndef RVRP_HOST_LIBRARY_H
#define RVRP_HOST_LIBRARY_H

#include "host/ir.h"

/* The symbol that the statement calls, if the compiler knows it as a built-in or a system header declares it;
   else null. */
const char *ir_library_symbol(ir_stmt call);

/* Whether that is the C library's function: the unit defines none of that name, and no option says that the
   library may be another. */
bool ir_is_real_function(ir_stmt call, const char *symbol);

/* Whether printf's conversions can be taken to be the standard's, in ASCII. */
bool ir_has_standard_formats(void);

unsigned ir_argument_count(ir_stmt call);

/* The constant string of bytes that the pointer is written as the address of, or null. */
const char *ir_constant_string(ir_value pointer);

/* The results of nearby calls that take only this pointer, and see the same bytes behind it as the statement
   does. Returns how many, at most `room`. */
unsigned ir_calls_on_string(ir_stmt stmt, ir_value pointer, ir_value *results, unsigned room);

#endif
