/* The on-entry cache: a name's range as refined by the branches and assertions on the way to a point. */
#ifndef RVRP_QUERY_ENTRY_H
#define RVRP_QUERY_ENTRY_H

#include "query/graph.h"

const range *refined_range(ranger *r, node *n, point at);

#endif
