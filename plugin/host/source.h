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

/* Whether the statement's own position is in a header of the system. */
bool ir_is_in_library(ir_stmt stmt);

/* The name of the innermost function that the statement was inlined from, or null. */
const char *ir_inlined_from(ir_stmt stmt);

/* A message that no option turns into an error. */
void host_note(const char *text);

#endif
