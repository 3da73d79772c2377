/* Sums of multiples of values, over mathematical integers. An operation that would overflow fails. */
#ifndef RVRP_PROVE_LINEAR_H
#define RVRP_PROVE_LINEAR_H

#include "graph/graph.h"

/* Sums are copied by value, so they are short; an operation that needs more terms fails. */
enum { MAX_TERMS = 6 };

typedef struct {
    node *atom;
    int64_t factor; /* never zero or INT64_MIN */
} term;

typedef struct {
    i128 constant;
    unsigned count;
    term term[MAX_TERMS]; /* by rising id */
} linear;

static inline linear linear_constant(i128 constant)
{
    linear sum;
    sum.constant = constant;
    sum.count = 0;
    return sum;
}

static inline linear linear_atom(node *atom)
{
    linear sum = linear_constant(0);
    sum.term[sum.count++] = (term){atom, 1};
    return sum;
}

static inline int64_t linear_factor(const linear *sum, const node *atom)
{
    for (unsigned i = 0; i < sum->count; i++)
        if (sum->term[i].atom == atom)
            return sum->term[i].factor;
    return 0;
}

/* *out = a_factor * a + b_factor * b; out may be either operand. On failure it is unchanged. */
bool linear_combine(linear *out, i128 a_factor, const linear *a, i128 b_factor, const linear *b);

static inline bool linear_add(linear *sum, i128 factor, const linear *addend)
{
    return linear_combine(sum, 1, sum, factor, addend);
}

/* *out = factor * sum + constant */
bool linear_scale(linear *out, i128 factor, const linear *sum, i128 constant);

/* *out >= 0 exactly when sum >= 0 is false. */
static inline bool linear_negate(linear *out, const linear *sum)
{
    return linear_scale(out, -1, sum, -1);
}

/* From a >= 0 and b >= 0, in which the atom has opposite signs, makes *out >= 0 without it. */
bool linear_eliminate(linear *out, const linear *a, const linear *b, const node *atom);

/* Divides sum >= 0 by the factors' common divisor, rounding the constant down. */
void linear_reduce(linear *sum);

/* Whether every atom is defined in a block that strictly dominates this one. */
bool linear_is_above(const linear *sum, const block *b);

bool linear_same_terms(const linear *a, const linear *b);

#endif
