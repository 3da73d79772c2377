/* A call's effect in the caller's terms: for each way through the callee, nodes for its tests, its result and
   what it leaves in each place. Those nodes mean something only where the call has gone that way. */
#ifndef RVRP_GRAPH_WAYS_H
#define RVRP_GRAPH_WAYS_H

#include "graph/graph.h"
#include "graph/locations.h"

/* A call's outcomes are its places and then its result. */
enum { RESULT_OUTCOME = MAX_PLACES, OUTCOME_COUNT };

typedef struct {
    unsigned test_count;
    struct {
        node *test;
        bool is_true;
    } test[MAX_WAY_TESTS];
    node *value[OUTCOME_COUNT]; /* null if unknown */
} way;

typedef struct {
    const known_call *call;
    point at;
    node *outcome[OUTCOME_COUNT]; /* names, each equal to its value on the way taken; null until needed */
    unsigned count;
    way *way;
} call_ways;

const call_ways *ways_of(graph_ref in, const known_call *call);

bool ways_were_read(graph_ref in, const known_call *call);

/* Those of the call that the node is an outcome of; it must have `has_ways`. */
const call_ways *ways_behind(graph_ref in, const node *outcome);

/* Of the calls whose ways have been read, those that test the node: one by one, and then null. */
const call_ways *ways_testing(graph_ref in, const node *n, unsigned index);

/* What the contents need. */
node *ways_outcome(graph *g, const known_call *call, unsigned place);
void ways_adopt(graph *g, node *result);

#endif
