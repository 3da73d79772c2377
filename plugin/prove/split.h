/* Refutes a supposition, sum >= 0, case by case. */
#ifndef RVRP_PROVE_SPLIT_H
#define RVRP_PROVE_SPLIT_H

#include "prove/solver.h"

/* PHIs split within one another; each multiplies the work, and a proof that needs more fails. */
enum { NESTED_SPLITS = 4 };

/* Likewise cases; a further minimum, select or call stays an atom. */
enum { NESTED_CASES = 3 };

/* For each of the two sums that a minimum, a maximum, an absolute value or a select can equal. */
bool refute_by_cases(solver *s, frame *f, const linear *sum, const term *cancelled);

/* On each edge into the block; on a back edge, given that it was false in the round before. Every atom must
   be a PHI of the block, or be defined above it. */
bool refute_by_arcs(solver *s, frame *f, const linear *sum, block *b);

/* laps.c: for each number of times that sums can have wrapped, once the solver has failed without. With
   `is_equation`, what is supposed is sum == 0. */
bool refute_by_laps(solver *s, const linear *sum, bool is_equation);

/* The same for a PHI of a loop, with the length that is left of a bisection added to the supposition. */
bool refute_with_length(solver *s, frame *f, const linear *sum, const term *start);

/* What these need of the solver. */
bool solver_refutes_in(solver *s, frame *f, linear sum);
void solver_note_lemma(solver *s, const frame *f, const linear *holds);

#endif
