/* What only explanations need to know: where code came from, and how often it runs. The compiler's adapter
   implements it. */
#ifndef RVRP_HOST_SOURCE_H
#define RVRP_HOST_SOURCE_H

#include "host/inspect.h"

typedef struct {
    double runs; /* in the training run if is_profiled, else for each call of the function */
    bool is_profiled;
} ir_frequency;

ir_frequency ir_frequency_of(ir_function *fn, ir_block block);

ir_position ir_function_position(ir_function *fn);

/* Whether other files can call the function. */
bool ir_is_exported(ir_function *fn);

/* Whether ir_position_of gives the statement's own, and not a neighbour's. */
bool ir_has_position(ir_stmt stmt);

/* For a function that has become machine code: the position of each conditional jump, call and trap. */
void ir_visit_machine_tests(ir_function *fn, void (*visit)(void *context, ir_position at), void *context);

/* Whether the statement's own position is in a header of the system. */
bool ir_is_in_library(ir_stmt stmt);

/* The name of the innermost function that the statement was inlined from, or null. */
const char *ir_inlined_from(ir_stmt stmt);

/* Whether the function starts where one of C or C++ source does. */
bool ir_takes_premises(ir_function *fn);

/* An expression that the function's first line can have, and that has this value there: a parameter, or
   memory that nothing has changed before it is loaded. Else null. It may use a library's private members. */
const char *ir_entry_name(ir_function *fn, ir_value value, arena *memory);

/* What the source calls the function that a call calls; null for an indirect one. */
const char *ir_callee_name(ir_stmt call);

/* In bytes; zero if unknown. */
uint64_t ir_pointee_size(ir_value pointer);

/* A message that no option turns into an error. */
void host_note(const char *text);

#endif
