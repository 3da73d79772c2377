/* Proves linear relations between values. */
#ifndef RVRP_PROVE_SOLVER_H
#define RVRP_PROVE_SOLVER_H

#include "prove/frame.h"

/* The relations, each at least zero at the point of the question, that a proof rests on. */
typedef LIST(linear) lemma_list;

typedef struct {
    frame top;
    unsigned steps, step_limit, splits, cases, guards;
    bool wants_split;
    const linear *question; /* the supposition that all others follow from */
    lemma_list *lemmas;     /* null unless they are wanted */
} solver;

void solver_open(solver *s, ranger *r, point at, lemma_list *lemmas);

/* Whether sum >= 0 is impossible. Build the sum with frame_form on s->top. */
bool solver_refutes(solver *s, const linear *sum);

/* Whether a - b cannot compare with zero in any of these ways. */
bool solver_excludes(solver *s, const linear *difference, ordering orders);

#endif
