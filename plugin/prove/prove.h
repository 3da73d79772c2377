/* Decides what ranges alone leave open. A prover supposes the opposite and looks for a contradiction: first
   the solver, by linear relations (solver.h), then the network (network.h).

       if (used <= size && n <= size - used)      all unsigned
           check (used + n <= size);

   The check's opposite is supposed:    used + n - size - 1 >= 0
   The second test gives the fact:      size - used - n >= 0      as the first shows that it did not wrap
   Their sum has no atom left:          -1 >= 0
   That is false, so the check holds. (A sum that wraps is smaller, so the supposition covers that too.)

   `lemmas` may be null. */
#ifndef RVRP_PROVE_PROVE_H
#define RVRP_PROVE_PROVE_H

#include "ranger/ranger.h"
#include "prove/solver.h"

typedef enum { VERDICT_OPEN, VERDICT_FALSE, VERDICT_TRUE } verdict;

/* Whether the value is zero, or not, whenever the point is reached. Open if it never is. The first goes by
   ranges alone. */
verdict range_truth_at(ranger *r, node *n, point at);
verdict prove_truth(ranger *r, node *n, point at, lemma_list *lemmas);

/* The same for the condition that ends a block, with the edges that it leaves by. */
verdict prove_branch(ranger *r, arc *if_true, arc *if_false, lemma_list *lemmas);

/* Whether the value's truth cannot be the given one at the point. */
bool prove_never(ranger *r, node *n, bool truth, point at, lemma_list *lemmas);

/* Whether the value is none of these, by ranges and the network. */
bool prove_outside(ranger *r, node *n, const range *excluded, point at);

/* Whether a compares with b + offset, over mathematical integers, only in the accepted ways. */
bool prove_order(ranger *r, node *a, node *b, i128 offset, ordering accepted, point at, lemma_list *lemmas);

/* Whether low <= n <= high. */
bool prove_within(ranger *r, node *n, number low, number high, point at, lemma_list *lemmas);

#endif
