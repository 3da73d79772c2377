#ifndef RVRP_EXPLAIN_DUMP_H
#define RVRP_EXPLAIN_DUMP_H

#include "pass/pass.h"

/* Each block's imports and exports, and the ranges on entry, at definitions and on edges. */
void dump_ranges(pass *p, const ranger_setup *setup);

/* Says which budgets the run has reached. */
void dump_budgets(pass *p);

#endif
