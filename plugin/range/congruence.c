#include "range/congruence.h"

congruence congruence_of(u128 modulus, u128 member)
{
    if (modulus <= 1)
        return (congruence){1, 0};
    if (modulus > (u128)1 << MAX_STRIDE_BITS) {
        unsigned twos = trailing_zeros(modulus);
        u128 odd = modulus >> twos >> MAX_STRIDE_BITS ? 1 : modulus >> twos;
        unsigned room = MAX_STRIDE_BITS - bit_length(odd - 1);
        modulus = odd << (twos < room ? twos : room);
    }
    return (congruence){(uint32_t)modulus, (uint32_t)remainder_of(member, modulus)};
}

/* The inverse of a, which is coprime to the modulus. */
static uint64_t inverse(int64_t a, int64_t modulus)
{
    int64_t rest = modulus, factor = 1, rest_factor = 0;
    while (rest) {
        int64_t quotient = a / rest, next = a - quotient * rest,
                next_factor = factor - quotient * rest_factor;
        a = rest;
        rest = next;
        factor = rest_factor;
        rest_factor = next_factor;
    }
    return (uint64_t)(factor % modulus + modulus);
}

bool congruence_meet(congruence *a, congruence b)
{
    if (b.modulus == 1)
        return true;
    uint32_t shared = (uint32_t)common_divisor(a->modulus, b.modulus);
    if (a->residue % shared != b.residue % shared)
        return false;
    uint64_t extra = b.modulus / shared, modulus = extra * a->modulus;
    if (extra == 1 || modulus > (uint64_t)1 << MAX_STRIDE_BITS)
        return true;
    uint64_t gap = ((uint64_t)b.residue + b.modulus - a->residue % b.modulus) / shared;
    uint64_t steps = gap % extra * inverse(a->modulus / shared, (int64_t)extra) % extra;
    *a = (congruence){(uint32_t)modulus, (uint32_t)(a->residue + steps * a->modulus)};
    return true;
}
