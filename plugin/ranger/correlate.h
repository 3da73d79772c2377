/* Which way a merge was entered, judged by what is known later: of the flags that it sets, and of the
   condition that opened it. */
#ifndef RVRP_RANGER_CORRELATE_H
#define RVRP_RANGER_CORRELATE_H

#include "ranger/ranger.h"

/* Whether the block is a small merge with a PHI that takes a constant and is tested. */
bool block_has_flags(ranger *r, block *b);

/* The edge out of a merge's dominator that every path to this edge into the merge takes, if it is evident. */
arc *opening_arc(ranger *r, arc *a);

/* The branch that decides a two-way PHI, and its arguments if true and if false. */
bool phi_choice(ranger *r, node *phi, node *operands[MAX_OPERANDS]);

/* False only if the edge's destination, which dominates the point, was not last entered by that edge. */
bool arc_can_lead_to(ranger *r, arc *a, point later);

/* A PHI's range at a later point, from the edges that can have led there. Null if all can. */
const range *correlated_phi(ranger *r, node *phi, point later);

#endif
