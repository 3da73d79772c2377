/* What the provers keep from one question to the next. */
#ifndef RVRP_PROVE_PROVER_H
#define RVRP_PROVE_PROVER_H

#include "ranger/ranger.h"

/* Opens a ranger that may ask the provers, and that they can be asked with. ranger_close closes it. */
ranger *prover_open(ir_function *fn, range_pool *pool, const ranger_setup *setup);

/* How far the proofs from now on go: a few steps, or to the `solver` or the `check` budget. */
typedef enum { EFFORT_BRIEF, EFFORT_USUAL, EFFORT_HARD } effort;
void prover_set_effort(ranger *r, effort wanted);
effort prover_effort(const ranger *r);

/* What ranger_prover_state points to. */
typedef struct {
    effort effort;
    map trends; /* by PHI */
    unsigned open_trends;
} prover_state;

#endif
