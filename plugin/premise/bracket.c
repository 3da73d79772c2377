/* The values of a polynomial, by those of its letters. */
#include "premise/poly.h"

static i128 capped(i128 x)
{
    return x > ENDLESS ? ENDLESS : x < -ENDLESS ? -ENDLESS : x;
}

static i128 times(i128 a, i128 b)
{
    i128 product;
    if (a == (int64_t)a && b == (int64_t)b)
        return capped((i128)(int64_t)a * (int64_t)b);
    if (__builtin_mul_overflow(a, b, &product))
        return (a < 0) == (b < 0) ? ENDLESS : -ENDLESS;
    return capped(product);
}

static i128 lesser(i128 a, i128 b)
{
    return a < b ? a : b;
}

static i128 greater(i128 a, i128 b)
{
    return a > b ? a : b;
}

static bracket product_of(bracket a, bracket b)
{
    if (a.low == a.high && a.low >= 0)
        return (bracket){times(a.low, b.low), times(a.low, b.high)};
    i128 corner[] = {times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)};
    return (bracket){lesser(lesser(corner[0], corner[1]), lesser(corner[2], corner[3])),
                     greater(greater(corner[0], corner[1]), greater(corner[2], corner[3]))};
}

static bracket sum_of(bracket a, bracket b)
{
    return (bracket){lesser(a.low, b.low) == -ENDLESS ? -ENDLESS : capped(a.low + b.low),
                     greater(a.high, b.high) == ENDLESS ? ENDLESS : capped(a.high + b.high)};
}

bracket bracket_of_term(const monomial *term, letter_bracket *of)
{
    bracket product = {term->factor, term->factor};
    for (unsigned i = 0; i < term->degree; i++)
        product = product_of(product, of(term->letter[i]));
    return product;
}

bracket poly_bracket_by(const poly *p, letter_bracket *of)
{
    bracket total = {p->constant, p->constant};
    for (unsigned i = 0; i < p->count; i++)
        total = sum_of(total, bracket_of_term(&p->term[i], of));
    return total;
}

bracket letter_values(const letter *x)
{
    return x->values;
}

bracket poly_bracket(const poly *p)
{
    return poly_bracket_by(p, letter_values);
}

bracket bracket_of_parts(const letter *x, letter_bracket *of)
{
    bracket a = poly_bracket_by(x->part[0], of), b = poly_bracket_by(x->part[1], of);
    if (x->kind == LETTER_MIN)
        return (bracket){lesser(a.low, b.low), lesser(a.high, b.high)};
    if (x->kind == LETTER_MAX)
        return (bracket){greater(greater(a.low, b.low), letter_is_magnitude(x) ? 0 : a.low),
                         greater(a.high, b.high)};
    i128 least = greater(b.low, 1), most = greater(b.high, 1);
    if (a.low != -ENDLESS)
        a.low = a.low >= 0 && most == ENDLESS ? 0 : floor_quotient(a.low, a.low < 0 ? least : most);
    if (a.high != ENDLESS)
        a.high = a.high < 0 && most == ENDLESS ? -1 : floor_quotient(a.high, a.high < 0 ? most : least);
    return a;
}
