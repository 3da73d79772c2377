/* The on-entry cache: a name's range as refined by the branches and assertions on the way to a point. */
#ifndef RVRP_RANGER_ENTRY_H
#define RVRP_RANGER_ENTRY_H

#include "ranger/ranger.h"

const range *refined_range(ranger *r, node *n, point at);

#endif
