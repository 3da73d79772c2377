/* Known bits. A bit in both masks is a contradiction, which the range builder turns into the empty set. */
#ifndef RVRP_RANGE_BITS_H
#define RVRP_RANGE_BITS_H

#include "range/number.h"

typedef struct {
    u128 zeros, ones;
} known_bits;

static inline known_bits bits_of(u128 zeros, u128 ones)
{
    known_bits bits = {zeros, ones};
    return bits;
}

static inline known_bits bits_unknown(void)
{
    return bits_of(0, 0);
}

/* The bits of the empty set, which a join leaves no trace of. */
static inline known_bits bits_impossible(void)
{
    return bits_of(~(u128)0, ~(u128)0);
}

/* The bits of the pattern under the mask. */
static inline known_bits bits_from(u128 pattern, u128 mask)
{
    return bits_of(~pattern & mask, pattern & mask);
}

/* The leading bits that all patterns from low to high share. */
static inline known_bits bits_between(u128 low, u128 high)
{
    return bits_from(low, ~low_mask(bit_length(low ^ high)));
}

static inline bool bits_allow(known_bits bits, u128 pattern)
{
    return !(pattern & bits.zeros) && !(~pattern & bits.ones);
}

static inline known_bits bits_join(known_bits a, known_bits b)
{
    return bits_of(a.zeros & b.zeros, a.ones & b.ones);
}

static inline known_bits bits_meet(known_bits a, known_bits b)
{
    return bits_of(a.zeros | b.zeros, a.ones | b.ones);
}

static inline known_bits bits_within(known_bits a, u128 mask)
{
    return bits_of(a.zeros & mask, a.ones & mask);
}

static inline known_bits bits_not(known_bits a)
{
    return bits_of(a.ones, a.zeros);
}

/* How many of the lowest bits are all known. */
static inline unsigned bits_known_low(known_bits a)
{
    return trailing_zeros(~(a.zeros | a.ones));
}

/* The bits of a value of the type, extended to 128. */
known_bits bits_extend(known_bits a, int_type type);

known_bits bits_add(known_bits a, known_bits b, bool carry);
known_bits bits_mul(known_bits a, known_bits b);

/* Raises *pattern to the least allowed one under the mask that is not below it; false if there is none. */
bool bits_round_up(known_bits bits, u128 mask, u128 *pattern);

#endif
