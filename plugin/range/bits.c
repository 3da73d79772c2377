#include "range/bits.h"

known_bits bits_extend(known_bits a, int_type type)
{
    u128 above = ~type_mask(type);
    a = bits_within(a, type_mask(type));
    if (!type.is_signed || a.zeros & type_sign(type))
        a.zeros |= above;
    else if (a.ones & type_sign(type))
        a.ones |= above;
    return a;
}

known_bits bits_add(known_bits a, known_bits b, bool carry)
{
    /* Carries grow with the addends, so a carry that the least and the greatest sum share is certain. */
    u128 least = a.ones + b.ones + carry, greatest = ~a.zeros + ~b.zeros + carry;
    return bits_from(least, (a.zeros | a.ones) & (b.zeros | b.ones) & ~(least ^ greatest));
}

known_bits bits_mul(known_bits a, known_bits b)
{
    /* The unknown part of one factor is a multiple of 2^known, and is scaled by the other's
       trailing zeros. */
    unsigned from_a = bits_known_low(a) + trailing_zeros(~b.zeros);
    unsigned from_b = bits_known_low(b) + trailing_zeros(~a.zeros);
    return bits_from(a.ones * b.ones, low_mask(from_a < from_b ? from_a : from_b));
}

bool bits_round_up(known_bits bits, u128 mask, u128 *pattern)
{
    u128 x = *pattern, wrong = ((x & bits.zeros) | (~x & bits.ones)) & mask;
    if (!wrong)
        return true;
    u128 tail = low_mask(bit_length(wrong)), raised = tail ^ tail >> 1;
    if (x & raised) {
        u128 spare = ~x & ~bits.zeros & ~tail & mask;
        if (!spare)
            return false;
        raised = spare & -spare;
    }
    *pattern = (x & -raised) | raised | (bits.ones & (raised - 1));
    return true;
}
