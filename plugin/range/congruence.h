/* x = residue (mod modulus), for moduli small enough that their products fit a word. */
#ifndef RVRP_RANGE_CONGRUENCE_H
#define RVRP_RANGE_CONGRUENCE_H

#include "range/number.h"

/* So that the product of two strides fits a word. A larger modulus gives way to a divisor of it. */
#define MAX_STRIDE_BITS 31U

typedef struct {
    uint32_t modulus, residue;
} congruence;

/* What x = member (mod modulus) implies within the size limit. A modulus of zero counts as one. */
congruence congruence_of(u128 modulus, u128 member);

/* Adds b to *a, unless the result would pass the size limit. False if they contradict each other. */
bool congruence_meet(congruence *a, congruence b);

#endif
