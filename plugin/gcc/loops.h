/* What the adapter's files for loops share. */
#ifndef RVRP_GCC_LOOPS_H
#define RVRP_GCC_LOOPS_H

#include "gcc/passes.h"

/* holds.cc */
bool is_hold(gimple *stmt);

/* version.cc */
void add_hoist_pass(const char *plugin, const char *after);

#endif
