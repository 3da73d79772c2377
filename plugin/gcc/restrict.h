/* Which restrict parameters no callee can write through. */
#ifndef RVRP_GCC_RESTRICT_H
#define RVRP_GCC_RESTRICT_H

#include "gcc/adapter.h"

void add_restrict_pass(const char *plugin);

/* Whether the pointer is a parameter behind which no call changes what the function accesses. */
bool is_sole_access_path(function *fun, tree pointer);

#endif
