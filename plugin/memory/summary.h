/* memory/ puts to use what the graph can follow through memory. This works out a function's effect, for the
   callers that are compiled after it. */
#ifndef RVRP_MEMORY_SUMMARY_H
#define RVRP_MEMORY_SUMMARY_H

#include "graph/effect.h"
#include "ranger/ranger.h"

/* Adds the effect to the store, in `lasting`, if it says anything. */
void summarise(ir_function *fn, range_pool *pool, const ranger_setup *setup, effect_store *store,
               arena *lasting);

#endif
