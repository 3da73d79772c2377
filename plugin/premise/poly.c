#include "premise/poly.h"

#include <string.h>

/* Factors stay below this, so that a sum of two cannot overflow. */
static const i128 LARGEST = (i128)1 << 100;

const premise *premise_both(arena *memory, const premise *a, const premise *b)
{
    if (!a || !b || a == b)
        return a ? a : b;
    if (a->first == b || a->second == b)
        return a;
    premise *both = ARENA_NEW(memory, premise);
    both->first = a;
    both->second = b;
    both->is_doubtful = a->is_doubtful || b->is_doubtful;
    return both;
}

/* A polynomial that is being put together. */
typedef struct {
    i128 constant;
    unsigned count;
    bool is_too_large;
    monomial term[2 * MAX_MONOMIALS];
} draft;

static void start(draft *d)
{
    d->constant = 0;
    d->count = 0;
    d->is_too_large = false;
}

static bool is_later(const letter *a, const letter *b)
{
    return a->rank != b->rank ? a->rank > b->rank : a->id > b->id;
}

/* Positive if a comes first. */
static int compare(const monomial *a, const monomial *b)
{
    for (unsigned i = 0; i < a->degree && i < b->degree; i++)
        if (a->letter[i] != b->letter[i])
            return is_later(a->letter[i], b->letter[i]) ? 1 : -1;
    return (int)a->degree - (int)b->degree;
}

static void accumulate(draft *d, i128 *total, i128 a, i128 b)
{
    i128 product = b;
    if (a == (int64_t)a && b == (int64_t)b)
        product = (i128)(int64_t)a * (int64_t)b;
    else if (a != 1)
        d->is_too_large |= __builtin_mul_overflow(a, b, &product);
    d->is_too_large |=
        __builtin_add_overflow(*total, product, total) || *total > LARGEST || *total < -LARGEST;
}

static void add_term(draft *d, i128 factor, const monomial *added)
{
    if (!added->degree) {
        accumulate(d, &d->constant, factor, added->factor);
        return;
    }
    unsigned at = d->count;
    int order = -1;
    while (at && (order = compare(added, &d->term[at - 1])) > 0)
        at--;
    if (at && !order) {
        accumulate(d, &d->term[at - 1].factor, factor, added->factor);
    } else if (d->count == 2 * MAX_MONOMIALS) {
        d->is_too_large = true;
    } else {
        memmove(&d->term[at + 1], &d->term[at], (d->count++ - at) * sizeof(monomial));
        d->term[at] = *added;
        d->term[at].factor = 0;
        accumulate(d, &d->term[at].factor, factor, added->factor);
    }
}

static void add_poly(draft *d, i128 factor, const poly *p)
{
    accumulate(d, &d->constant, factor, p->constant);
    for (unsigned i = 0; i < p->count; i++)
        add_term(d, factor, &p->term[i]);
}

static poly *finish(arena *memory, const draft *d, const poly *a, const poly *b)
{
    unsigned count = 0;
    for (unsigned i = 0; i < d->count; i++)
        count += d->term[i].factor != 0;
    if (d->is_too_large || count > MAX_MONOMIALS)
        return NULL;
    poly *p = arena_allocate(memory, sizeof *p + count * sizeof(monomial));
    p->constant = d->constant;
    for (unsigned i = 0; i < d->count; i++)
        if (d->term[i].factor)
            p->term[p->count++] = d->term[i];
    p->rests_on = premise_both(memory, a->rests_on, b->rests_on);
    p->slack = a->slack > b->slack ? a->slack : b->slack;
    return p;
}

const poly *poly_constant(arena *memory, i128 value)
{
    poly *p = value > LARGEST || value < -LARGEST ? NULL : ARENA_NEW(memory, poly);
    if (p)
        p->constant = value;
    return p;
}

const poly *poly_of_letter(arena *memory, letter *x)
{
    poly *p = arena_allocate(memory, sizeof *p + sizeof(monomial));
    p->term[p->count++] = (monomial){1, 1, {x}};
    return p;
}

static poly *copy_of(arena *memory, const poly *p)
{
    size_t size = sizeof *p + p->count * sizeof(monomial);
    return memcpy(arena_allocate(memory, size), p, size);
}

const poly *poly_resting(arena *memory, const poly *p, const premise *on, slack at_least)
{
    if (!p || ((!on || on == p->rests_on) && at_least <= p->slack))
        return p;
    poly *copy = copy_of(memory, p);
    copy->rests_on = premise_both(memory, p->rests_on, on);
    copy->slack = at_least > p->slack ? at_least : p->slack;
    return copy;
}

const poly *poly_bare(arena *memory, const poly *p)
{
    if (!p || (!p->rests_on && !p->slack))
        return p;
    poly *copy = copy_of(memory, p);
    copy->rests_on = NULL;
    copy->slack = SLACK_NONE;
    return copy;
}

const poly *poly_combine(arena *memory, i128 a_factor, const poly *a, i128 b_factor, const poly *b)
{
    if (!a || !b)
        return NULL;
    draft d;
    start(&d);
    add_poly(&d, a_factor, a);
    add_poly(&d, b_factor, b);
    return finish(memory, &d, a, b);
}

const poly *poly_scale(arena *memory, i128 factor, const poly *p, i128 constant)
{
    if (!p || (factor == 1 && !constant))
        return p;
    draft d;
    start(&d);
    add_poly(&d, factor, p);
    accumulate(&d, &d.constant, 1, constant);
    return finish(memory, &d, p, p);
}

static void add_product(draft *d, const monomial *a, const monomial *b)
{
    monomial product = {b->factor, a->degree + b->degree};
    d->is_too_large |= product.degree > MAX_DEGREE;
    if (d->is_too_large)
        return;
    for (unsigned i = 0, j = 0, n = 0; n < product.degree; n++)
        product.letter[n] = j == b->degree || (i < a->degree && is_later(a->letter[i], b->letter[j]))
                                ? a->letter[i++]
                                : b->letter[j++];
    add_term(d, a->factor, &product);
}

const poly *poly_multiply(arena *memory, const poly *a, const poly *b)
{
    if (!a || !b)
        return NULL;
    draft d;
    start(&d);
    add_poly(&d, a->constant, b);
    for (unsigned i = 0; i < a->count; i++) {
        add_term(&d, b->constant, &a->term[i]);
        for (unsigned j = 0; j < b->count; j++)
            add_product(&d, &a->term[i], &b->term[j]);
    }
    return finish(memory, &d, a, b);
}

const poly *poly_modulo(arena *memory, const poly *p, unsigned bits)
{
    if (!p)
        return NULL;
    draft d;
    start(&d);
    add_poly(&d, 1, p);
    d.constant = (i128)number_from_bits(type_of(bits, true), (u128)d.constant).low;
    for (unsigned i = 0; i < d.count; i++)
        d.term[i].factor = (i128)number_from_bits(type_of(bits, true), (u128)d.term[i].factor).low;
    return finish(memory, &d, p, p);
}

void poly_split(arena *memory, const poly *p, const letter *x, const poly **slope, const poly **rest)
{
    draft with, without;
    start(&with);
    start(&without);
    without.constant = p->constant;
    for (unsigned i = 0; i < p->count; i++) {
        monomial term = p->term[i];
        unsigned at = 0;
        while (at < term.degree && term.letter[at] != x)
            at++;
        bool has_x = at < term.degree;
        for (term.degree -= has_x; at < term.degree; at++)
            term.letter[at] = term.letter[at + 1];
        add_term(has_x ? &with : &without, 1, &term);
    }
    *slope = finish(memory, &with, p, p);
    *rest = finish(memory, &without, p, p);
}

i128 poly_ratio(const poly *a, const poly *b)
{
    i128 own = a->count ? a->term[0].factor : a->constant, other = b->count ? b->term[0].factor : b->constant;
    if (a->count != b->count || !other)
        return 0;
    i128 ratio = own / other, product;
    bool is_multiple = !__builtin_mul_overflow(ratio, b->constant, &product) && product == a->constant;
    for (unsigned i = 0; i < a->count && is_multiple; i++)
        is_multiple = !compare(&a->term[i], &b->term[i]) &&
                      !__builtin_mul_overflow(ratio, b->term[i].factor, &product) &&
                      product == a->term[i].factor;
    return is_multiple ? ratio : 0;
}

bool poly_same_terms(const poly *a, const poly *b)
{
    for (unsigned i = 0; i < a->count && a->count == b->count; i++)
        if (a->term[i].factor != b->term[i].factor || compare(&a->term[i], &b->term[i]))
            return false;
    return a->count == b->count;
}

bool poly_has(const poly *p, const letter *x)
{
    for (unsigned i = 0; i < p->count; i++)
        for (unsigned j = 0; j < p->term[i].degree; j++) {
            const letter *own = p->term[i].letter[j];
            if (own == x || (own->part[0] && (poly_has(own->part[0], x) || poly_has(own->part[1], x))))
                return true;
        }
    return false;
}

const poly *poly_divide_terms(arena *memory, const poly *p, i128 divisor)
{
    poly *copy = copy_of(memory, p);
    copy->constant = floor_quotient(p->constant, divisor);
    for (unsigned i = 0; i < p->count; i++)
        copy->term[i].factor /= divisor;
    return copy;
}

const poly *poly_cover(arena *memory, const poly *a, const poly *b)
{
    if (!a || !b)
        return NULL;
    draft d;
    start(&d);
    add_poly(&d, 1, a);
    for (unsigned i = 0; i < b->count; i++) {
        monomial excess = b->term[i];
        d.is_too_large |= excess.factor < 0;
        for (unsigned j = 0; j < a->count; j++)
            excess.factor -= compare(&a->term[j], &excess) ? 0 : a->term[j].factor;
        add_term(&d, excess.factor > 0, &excess);
    }
    d.constant = 0;
    return finish(memory, &d, a, b);
}
