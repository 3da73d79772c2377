/* The ranges of what a call with a known effect returns and leaves in memory. */
#ifndef RVRP_RANGER_OUTCOMES_H
#define RVRP_RANGER_OUTCOMES_H

#include "graph/ways.h"
#include "ranger/ranger.h"

/* Whether the call can have gone that way, given the values of its result; those may be null. */
bool way_is_possible(ranger *r, const way *taken, const range *result);

/* The join over the ways that the call can have gone, seen from a later point if one is given. */
const range *outcome_range(ranger *r, node *outcome, const point *later);

#endif
