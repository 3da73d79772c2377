/* What moving a test ahead of a loop needs to know of statements. The compiler's adapter implements it. */
#ifndef RVRP_HOST_LOOPS_H
#define RVRP_HOST_LOOPS_H

#include "host/inspect.h"

/* The edges out of a block, one by one, and then null. Those that `verify` added are left out. */
ir_edge ir_successor(ir_block block, unsigned index);

/* Whether the statement may write memory. */
bool ir_may_write(ir_stmt stmt);

/* Whether the statement after it is sure to run, if this is no check and its accesses are valid. */
bool ir_completes(ir_function *fn, ir_stmt stmt);

/* Whether the statement is unlikely to become an instruction. */
bool ir_is_free(ir_stmt stmt);

typedef struct {
    ir_value address; /* null for a bit-field */
    unsigned bytes;
    bool can_take_address; /* else the address only tells places apart */
    bool is_there;         /* at a fixed place in a variable that has its type: readable at any time */
} ir_access;

/* False unless the statement is one load or one store that is not volatile and cannot throw. */
bool ir_access_of(ir_function *fn, ir_stmt stmt, ir_access *out);

/* Whether two loads name the same types, fields and arrays, whatever their pointers and indexes are. */
bool ir_loads_take_same_path(ir_stmt a, ir_stmt b);

#endif
