#include "query/linear.h"

static bool checked_sum(i128 a_factor, i128 a, i128 b_factor, i128 b, i128 *out)
{
    if (a_factor != 1 && __builtin_mul_overflow(a_factor, a, &a))
        return false;
    if (b_factor != 1 && __builtin_mul_overflow(b_factor, b, &b))
        return false;
    return !__builtin_add_overflow(a, b, out);
}

bool linear_combine(linear *out, i128 a_factor, const linear *a, i128 b_factor, const linear *b)
{
    linear sum = linear_constant(0);
    /* Room is left to add a bound or a few ones without checking. */
    const i128 limit = (i128)1 << 120;
    if (!checked_sum(a_factor, a->constant, b_factor, b->constant, &sum.constant) || sum.constant > limit ||
        sum.constant < -limit)
        return false;
    for (unsigned i = 0, j = 0; i < a->count || j < b->count;) {
        bool in_a = j == b->count || (i < a->count && a->term[i].atom->id <= b->term[j].atom->id);
        node *atom = in_a ? a->term[i].atom : b->term[j].atom;
        bool in_b = j < b->count && b->term[j].atom == atom;
        i128 factor;
        if (!checked_sum(a_factor, in_a ? a->term[i].factor : 0, b_factor, in_b ? b->term[j].factor : 0,
                         &factor) ||
            factor > INT64_MAX || factor < -INT64_MAX || (factor && sum.count == MAX_TERMS))
            return false;
        if (factor)
            sum.term[sum.count++] = (term){atom, (int64_t)factor};
        i += in_a;
        j += in_b;
    }
    *out = sum;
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
    int64_t shared = (int64_t)common_divisor((u128)in_a, (u128)in_b);
    return linear_combine(out, in_b / shared, a, in_a / shared, b);
}

void linear_reduce(linear *sum)
{
    int64_t divisor = 0;
    for (unsigned i = 0; i < sum->count && divisor != 1; i++)
        divisor = (int64_t)common_divisor((u128)magnitude(sum->term[i].factor), (u128)divisor);
    if (divisor <= 1)
        return;
    for (unsigned i = 0; i < sum->count; i++)
        sum->term[i].factor /= divisor;
    sum->constant = sum->constant / divisor - (sum->constant % divisor < 0);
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
