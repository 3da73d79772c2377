/* The values of a polynomial, by those of its letters. */
#include "premise/poly.h"

static i128 capped(i128 x)
{
    return x > SPAN_ENDLESS ? SPAN_ENDLESS : x < -SPAN_ENDLESS ? -SPAN_ENDLESS : x;
}

static i128 times(i128 a, i128 b)
{
    i128 product;
    if (a == (int64_t)a && b == (int64_t)b)
        return capped((i128)(int64_t)a * (int64_t)b);
    if (__builtin_mul_overflow(a, b, &product))
        return (a < 0) == (b < 0) ? SPAN_ENDLESS : -SPAN_ENDLESS;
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

static span product_of(span a, span b)
{
    if (a.low == a.high && a.low >= 0)
        return (span){times(a.low, b.low), times(a.low, b.high)};
    i128 corner[] = {times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)};
    return (span){lesser(lesser(corner[0], corner[1]), lesser(corner[2], corner[3])),
                  greater(greater(corner[0], corner[1]), greater(corner[2], corner[3]))};
}

static span sum_of(span a, span b)
{
    return (span){lesser(a.low, b.low) == -SPAN_ENDLESS ? -SPAN_ENDLESS : capped(a.low + b.low),
                  greater(a.high, b.high) == SPAN_ENDLESS ? SPAN_ENDLESS : capped(a.high + b.high)};
}

span span_of_term(const monomial *term, letter_span *of)
{
    span product = {term->factor, term->factor};
    for (unsigned i = 0; i < term->degree; i++)
        product = product_of(product, of(term->letter[i]));
    return product;
}

span poly_span_by(const poly *p, letter_span *of)
{
    span total = {p->constant, p->constant};
    for (unsigned i = 0; i < p->count; i++)
        total = sum_of(total, span_of_term(&p->term[i], of));
    return total;
}

span letter_values(const letter *x)
{
    return x->values;
}

span poly_span(const poly *p)
{
    return poly_span_by(p, letter_values);
}

span span_of_parts(const letter *x, letter_span *of)
{
    span a = poly_span_by(x->part[0], of), b = poly_span_by(x->part[1], of);
    if (x->kind == LETTER_MIN)
        return (span){lesser(a.low, b.low), lesser(a.high, b.high)};
    if (x->kind == LETTER_MAX)
        return (span){greater(greater(a.low, b.low), letter_is_magnitude(x) ? 0 : a.low),
                      greater(a.high, b.high)};
    i128 least = greater(b.low, 1), most = greater(b.high, 1);
    if (a.low != -SPAN_ENDLESS)
        a.low = a.low >= 0 && most == SPAN_ENDLESS ? 0 : floor_quotient(a.low, a.low < 0 ? least : most);
    if (a.high != SPAN_ENDLESS)
        a.high = a.high < 0 && most == SPAN_ENDLESS ? -1 : floor_quotient(a.high, a.high < 0 ? most : least);
    return a;
}
