/* Builds a range as a union of pieces, restricted by known bits and a congruence.

   In the normal form the bounds are members, the bits and the stride say all that the intervals show,
   a set of at most MAX_INTERVALS values lists them, and in any other no gap follows from the bits and
   the stride alone. Under both a stride and scattered bits the search for a member can give up: the
   bound then lies on the stride, but outside the members. */
#ifndef RVRP_RANGE_BUILDER_H
#define RVRP_RANGE_BUILDER_H

#include "range/congruence.h"
#include "range/range.h"

/* Intervals while a range is being built; with more, the smallest gaps are closed. */
enum { BUILDER_CAPACITY = 32 };

typedef struct {
    int_type type;
    unsigned count;
    u128 origin, step;  /* every ordinal added is a multiple of step away from origin */
    known_bits shared;  /* the bits of ordinals that all pieces have in common */
    known_bits bits;    /* the restrictions */
    congruence lattice; /* of ordinals */
    bool contradictory;
    ordinal_interval part[BUILDER_CAPACITY];
} range_builder;

void builder_start(range_builder *b, int_type type);

/* Adds first, first + step, ... up to last. */
void builder_add_ordinals(range_builder *b, u128 first, u128 last, u128 step);

/* Adds low, low + step, ... up to high. What lies outside the type wraps into it or is left out. */
void builder_add(range_builder *b, range_piece piece, bool wraps);

/* Adds the values of the type from low to high. */
void builder_add_between(range_builder *b, number low, number high);

/* Adds a set of the builder's type. */
void builder_add_range(range_builder *b, const range *r);

void builder_require_bits(range_builder *b, known_bits bits);
void builder_require_congruent(range_builder *b, number member, u128 modulus);

range builder_finish(range_builder *b);

/* False only if the set has no member with an ordinal from first to last. */
bool range_may_have_ordinals(const range *r, u128 first, u128 last);

#endif
