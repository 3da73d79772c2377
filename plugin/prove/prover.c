#include "prove/prover.h"

#include "prove/prove.h"

void prover_set_effort(ranger *r, effort wanted)
{
    prover_state *state = ranger_prover_state(r);
    state->effort = wanted;
}

effort prover_effort(const ranger *r)
{
    const prover_state *state = ranger_prover_state(r);
    return state->effort;
}

/* The ranger keeps the answer, so it must not depend on the question that led to it. */
static bool answer_ranger(ranger *r, node *n, number low, number high, point at)
{
    effort outer = prover_effort(r);
    prover_set_effort(r, EFFORT_USUAL);
    bool is_within = prove_within(r, n, low, high, at, NULL);
    prover_set_effort(r, outer);
    return is_within;
}

ranger *prover_open(ir_function *fn, range_pool *pool, const ranger_setup *setup)
{
    ranger *r = ranger_open(fn, pool, setup);
    ranger_set_prover(r, (ranger_prover){answer_ranger, ARENA_NEW(ranger_memory(r), prover_state)});
    prover_set_effort(r, EFFORT_USUAL);
    return r;
}
