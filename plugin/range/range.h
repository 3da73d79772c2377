/* A set of values of one integer type: a few intervals, known bits and a stride. The functions of this folder
   are pure, and each returns a superset of its exact result. */
#ifndef RVRP_RANGE_RANGE_H
#define RVRP_RANGE_RANGE_H

#include "range/bits.h"

#include <stddef.h>

enum {
    MAX_INTERVALS = 6,              /* with more, those nearest to one another are joined */
    MAX_PIECES = MAX_INTERVALS + 1, /* one interval may be split at zero */
    RANGE_TEXT_SIZE = 720,          /* holds the longest text of a range */
};

/* Bounds are ordinals, distances from the type's minimum, so that one order serves every type. */
typedef struct {
    u128 first, last;
} ordinal_interval;

/* The values in the intervals that have the known bits and are a multiple of the stride away from
   the least. Only builder_finish makes one: see builder.h for the normal form. */
typedef struct {
    int_type type;
    uint8_t count; /* zero in the empty set */
    uint32_t stride;
    known_bits bits;
    ordinal_interval part[MAX_INTERVALS];
} range;

/* low, low + step, ... up to high. The step of a single value is zero. */
typedef struct {
    number low, high;
    u128 step;
} range_piece;

static inline u128 ordinal_of(int_type type, number value)
{
    return (value.low ^ type_sign(type)) & type_mask(type);
}

static inline number ordinal_value(int_type type, u128 ordinal)
{
    return number_from_bits(type, ordinal ^ type_sign(type));
}

range range_empty(int_type type);
range range_full(int_type type);
range range_single(int_type type, number value);
range range_nonzero_of(int_type type);
range range_truth(int_type type, bool can_be_false, bool can_be_true);
range range_from_bits(int_type type, known_bits bits);

/* The values of the type from low to high, which may lie outside it. */
range range_between(int_type type, number low, number high);

static inline bool range_is_empty(const range *r)
{
    return !r->count;
}

static inline bool range_is_single(const range *r)
{
    return r->count == 1 && r->part[0].first == r->part[0].last;
}

static inline bool range_is_full(const range *r)
{
    return r->count == 1 && r->stride == 1 && !r->part[0].first && r->part[0].last == type_mask(r->type) &&
           !(r->bits.zeros | r->bits.ones);
}

/* The bounds of a set that is not empty. */
static inline number range_min(const range *r)
{
    return ordinal_value(r->type, r->part[0].first);
}

static inline number range_max(const range *r)
{
    return ordinal_value(r->type, r->part[r->count - 1].last);
}

/* The stride, or zero for a single value, which is congruent to itself under any modulus. */
static inline u128 range_step(const range *r)
{
    return range_is_single(r) ? 0 : r->stride;
}

range_piece range_interval(const range *r, unsigned index);

/* The intervals, cut so that none has values of both signs. Returns how many. */
unsigned range_split(const range *r, range_piece pieces[MAX_PIECES]);

bool range_contains(const range *r, number value);
bool range_contains_zero(const range *r);
bool range_is_nonnegative(const range *r);
bool range_is_boolean(const range *r);
bool range_fits(const range *r, int_type type);
bool range_equal(const range *a, const range *b);

/* True only if it is so; false may mean "not evident". */
bool range_is_subset(const range *a, const range *b);

/* At least the number of members, and at most UINT32_MAX. */
uint32_t range_size(const range *r);

/* Lists the members in order; range_size of them must fit. Returns how many. */
unsigned range_members(const range *r, number *members);

/* The least of 8, 16, 32, 64 and 128 bits that holds the set: unsigned unless a member is negative. */
int_type range_least_type(const range *r);

range range_join(const range *a, const range *b);
range range_meet(const range *a, const range *b);
range range_complement(const range *r);
range range_clip(const range *r, number low, number high);
range range_without(const range *r, number value);

/* The members reduced modulo the size of the type. */
range range_convert(const range *r, int_type type);

/* The members of `within` that range_convert takes into `image`. */
range range_unconvert(const range *image, const range *within);

/* A superset of both, with each bound that grew moved out to a threshold or the end of the type.
   Repeated widening becomes stable. */
range range_widen(const range *old, const range *grown, const number *thresholds, unsigned threshold_count);

/* Takes back what widening overshot, given a set that is known to be right as well. */
range range_narrow(const range *wide, const range *recomputed);

/* Bounds of a range of at most 64 bits. */
static inline i128 small_min(const range *r)
{
    return (i128)range_min(r).low;
}

static inline i128 small_max(const range *r)
{
    return (i128)range_max(r).low;
}

/* Such as "[0, 4] [20, 60] step 4". Returns text. */
char *range_print(const range *r, char text[RANGE_TEXT_SIZE]);

#endif
