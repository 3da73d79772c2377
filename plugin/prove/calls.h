/* What the solver makes of calls whose effects are known. If a call can have gone only one way, that way's
   tests are facts and its values are the call's outcomes. Otherwise each way is a case. */
#ifndef RVRP_PROVE_CALLS_H
#define RVRP_PROVE_CALLS_H

#include "graph/ways.h"
#include "prove/solver.h"

/* What the outcome equals, if the way is known; else null. */
node *frame_outcome_value(frame *f, node *outcome);

/* Assumes what calls that have returned found out about the atom. */
void frame_gather_calls(frame *f, node *atom);

/* Refutes sum >= 0 on each way that the call can have gone. */
bool refute_by_ways(solver *s, frame *f, const linear *sum, const call_ways *ways);

#endif
