#include "prove/linear.h"

#include <string.h>

static bool is_word(i128 x)
{
    return x == (int64_t)x;
}

/* Room is left to add a bound or a few ones to a constant without checking. */
static bool scale_constant(i128 factor, i128 *constant)
{
    const i128 limit = (i128)1 << 120;
    if (is_word(*constant) && is_word(factor))
        *constant = (i128)(int64_t)*constant * (int64_t)factor;
    else if (factor != 1 && __builtin_mul_overflow(factor, *constant, constant))
        return false;
    return *constant <= limit && *constant >= -limit;
}

bool linear_combine(linear *out, i128 a_factor, const linear *a, i128 b_factor, const linear *b)
{
    i128 from_a = a->constant, from_b = b->constant;
    if (!scale_constant(a_factor, &from_a) || !scale_constant(b_factor, &from_b) ||
        (a->count && !is_word(a_factor)) || (b->count && !is_word(b_factor)))
        return false;
    term terms[MAX_TERMS];
    unsigned count = 0;
    for (unsigned i = 0, j = 0; i < a->count || j < b->count;) {
        bool in_a = j == b->count || (i < a->count && a->term[i].atom->id <= b->term[j].atom->id);
        node *atom = in_a ? a->term[i].atom : b->term[j].atom;
        int64_t factor = 0, more = 0;
        if (in_a && __builtin_mul_overflow((int64_t)a_factor, a->term[i++].factor, &factor))
            return false;
        if (j < b->count && b->term[j].atom == atom &&
            __builtin_mul_overflow((int64_t)b_factor, b->term[j++].factor, &more))
            return false;
        if (__builtin_add_overflow(factor, more, &factor) || factor == INT64_MIN ||
            (factor && count == MAX_TERMS))
            return false;
        if (factor)
            terms[count++] = (term){atom, factor};
    }
    out->constant = from_a + from_b;
    out->count = count;
    memcpy(out->term, terms, sizeof terms);
    return true;
}

bool linear_scale(linear *out, i128 factor, const linear *sum, i128 constant)
{
    linear offset = linear_constant(constant);
    return linear_combine(out, factor, sum, 1, &offset);
}

static int64_t magnitude(int64_t x)
{
    return x < 0 ? -x : x;
}

bool linear_eliminate(linear *out, const linear *a, const linear *b, const node *atom)
{
    int64_t in_a = magnitude(linear_factor(a, atom)), in_b = magnitude(linear_factor(b, atom));
    if (in_a == in_b)
        return linear_combine(out, 1, a, 1, b);
    int64_t shared = (int64_t)common_divisor((u128)in_a, (u128)in_b);
    return linear_combine(out, in_b / shared, a, in_a / shared, b);
}

void linear_reduce(linear *sum)
{
    int64_t divisor = sum->count ? magnitude(sum->term[0].factor) : 0;
    for (unsigned i = 1; i < sum->count && divisor != 1; i++)
        divisor = (int64_t)common_divisor((u128)magnitude(sum->term[i].factor), (u128)divisor);
    if (divisor <= 1)
        return;
    for (unsigned i = 0; i < sum->count; i++)
        sum->term[i].factor /= divisor;
    sum->constant = floor_quotient(sum->constant, divisor);
}

bool linear_is_above(const linear *sum, const block *b)
{
    for (unsigned i = 0; i < sum->count; i++)
        if (!strictly_dominates(sum->term[i].atom->block, b))
            return false;
    return true;
}

bool linear_same_terms(const linear *a, const linear *b)
{
    if (a->count != b->count)
        return false;
    for (unsigned i = 0; i < a->count; i++)
        if (a->term[i].atom != b->term[i].atom || a->term[i].factor != b->term[i].factor)
            return false;
    return true;
}
