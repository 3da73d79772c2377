/* Proves linear relations between values, by adding facts to their opposite until its atoms cancel. Where it
   meets a PHI it goes on along each incoming edge, which in a loop is induction:

       for (i = 0, kept = 0; i < n; i++)
           if (wanted (i))
               check (kept < n), kept++;

   The check's opposite is supposed:    kept - n >= 0
   Adding n - i - 1 >= 0 leaves:        kept - i - 1 >= 0
   On entry that is:                    0 - 0 - 1 >= 0                 false
   On the back edge it is at most:      (kept + 1) - (i + 1) - 1 >= 0  false, as it was in the round before */
#ifndef RVRP_PROVE_SOLVER_H
#define RVRP_PROVE_SOLVER_H

#include "prove/frame.h"

/* The relations, each at least zero at the point of the question, that a proof rests on. */
typedef LIST(linear) lemma_list;

typedef struct {
    frame top;
    unsigned steps, step_limit, splits, cases, guards;
    unsigned refunds_left;
    bool wants_split, has_met_bisection;
    const linear *question; /* the supposition that all others follow from */
    lemma_list *lemmas;     /* null unless they are wanted */
} solver;

void solver_open(solver *s, ranger *r, point at, lemma_list *lemmas);

/* Whether sum >= 0 is impossible. Build the sum with frame_form on s->top. */
bool solver_refutes(solver *s, const linear *sum);

/* Whether a - b cannot compare with zero in any of these ways. */
bool solver_excludes(solver *s, const linear *difference, ordering orders);

#endif
