/* Where a name can be refined. Its anchors are the blocks that export it or assert something about it,
   and the blocks where paths to two of those part. Every other block passes its range straight through,
   so no query visits one. They are found from the name's uses. */
#ifndef RVRP_RANGER_ANCHORS_H
#define RVRP_RANGER_ANCHORS_H

#include "ranger/ranger.h"

/* Once the statement has run, the subject is in the range. */
typedef struct {
    block *block;
    ir_stmt stmt;
    node *subject;
    const range *holds;
} assertion;

struct uses {
    LIST(node *) results; /* of the operations that use it, and of library calls that take it as a number */
    LIST(block *) branches;
    LIST(assertion) assertions;
};

typedef struct anchor {
    block *block;
    struct anchor *parent; /* the nearest that strictly dominates it */
    bool exports;          /* the block's branch depends on the name */
    LIST(const assertion *) assertions;
} anchor;

const struct uses *uses_of(ranger *r, node *n);

/* The name's nearest anchor that dominates the block or is the block; null if there is none. */
const anchor *anchor_above(ranger *r, node *n, const block *b);

bool has_anchors(ranger *r, node *n);

/* Whether a statement of the block asserts something of a name that has been asked about. */
bool block_has_assertions(const block *b);

/* The test of a check, as a node; null if it has none that the engine can read. */
node *check_test(ranger *r, const ir_check *check, point at);

/* The result of that test when the check passes. */
const range *check_passing(ranger *r, const node *test);

#endif
