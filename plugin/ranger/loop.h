/* PHIs in loop headers. */
#ifndef RVRP_RANGER_LOOP_H
#define RVRP_RANGER_LOOP_H

#include "ranger/ranger.h"

/* What a header PHI gains in one round of its loop, modulo the size of its type. */
typedef struct {
    bool is_known;
    bool is_exact; /* it never wraps */
    i128 least, most;
} loop_step;

struct loop_phi {
    const range *assumed, *recomputed; /* while its cycle is being solved */
    unsigned growths;
    bool has_thresholds, has_step;
    LIST(number) thresholds;
    loop_step step;
};

struct loop {
    bool has_rounds;
    i128 rounds;   /* the most back edges taken after one entry, or -1 */
    node *counter; /* how many have been */
};

struct loop_phi *loop_phi_of(ranger *r, node *phi);

/* loop.c: solves the PHI's cycle; within that, gives the range assumed so far. */
const range *loop_phi_range(ranger *r, node *phi);

/* thresholds.c: the constants that the PHI's cycle is compared with or reduced by. */
void loop_find_thresholds(ranger *r, node *phi);

/* induction.c: these need the ranges of the loop's PHIs, so not while a cycle is being solved. */
loop_step loop_step_of(ranger *r, node *phi);

/* The PHI's range by its start, its step and the number of rounds; null if there is no such bound. */
const range *loop_bound_by_rounds(ranger *r, node *phi);

/* The PHI's range if it provably stays among the values that the loop's PHIs start with, as the ends of a
   bisection do; else null. */
const range *loop_bound_by_relations(ranger *r, node *phi);

/* A made-up PHI that starts at zero and gains one on each back edge. It has no upper bound. */
node *loop_counter(ranger *r, block *header);

#endif
