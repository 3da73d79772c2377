/* Gathers the conditions of a guard from its premises, makes them few, and limits their letters so that each
   can be computed in 64 bits. A condition on one letter becomes part of that letter's limits. */
#include "premise/state.h"

/* A guard that starts with more distinct conditions than this is not built. */
enum { MAX_CONDITIONS_GATHERED = 256 };

/* The widths that a letter is limited to, one after the other, until its conditions fit. The first holds any
   address of a program; a guard that needs less than the last is not built. */
static const unsigned limit_widths[] = {56, 30, 26, 22, 19};

bracket letter_limits(const letter *x)
{
    return x->part[0] ? bracket_of_parts(x, letter_limits) : x->notes->limited;
}

unsigned letter_limit_bits(const letter *x)
{
    return x->notes->limit_bits;
}

static bool is_implied(const poly *p)
{
    return p && poly_bracket_by(p, letter_limits).low >= 0;
}

static bool is_plain_letter(const monomial *term)
{
    return term->degree == 1 && !term->letter[0]->part[0];
}

bool is_direct(const poly *p)
{
    if (p->count != 2 || p->constant < -1 || p->constant > 0 || !is_plain_letter(&p->term[0]) ||
        !is_plain_letter(&p->term[1]) || p->term[0].factor * p->term[0].factor != 1)
        return false;
    const node *a = p->term[0].letter[0]->ahead, *b = p->term[1].letter[0]->ahead;
    return p->term[0].factor == -p->term[1].factor && a && b && type_equal(a->op.type, b->op.type);
}

static void list_letter(region *g, letter *x, guard *out)
{
    for (unsigned i = 0; i < out->limited.count; i++)
        if (out->limited.item[i] == x)
            return;
    LIST_PUSH(g->memory, out->limited, x);
}

static bool add_condition(region *g, const poly *p, guard *out)
{
    if (!p)
        return false;
    if (p->count == 1 && is_plain_letter(&p->term[0])) {
        bracket *limited = &p->term[0].letter[0]->notes->limited;
        i128 factor = p->term[0].factor, end = floor_quotient(p->constant, factor < 0 ? -factor : factor);
        if (factor > 0 && -end > limited->low)
            limited->low = -end;
        else if (factor < 0 && end < limited->high)
            limited->high = end;
        list_letter(g, p->term[0].letter[0], out);
        return limited->low <= limited->high;
    }
    for (unsigned i = 0; i < out->conditions.count; i++) {
        const poly **old = &out->conditions.item[i];
        if (poly_same_terms(*old, p)) {
            *old = p->constant < (*old)->constant ? p : *old;
            return true;
        }
    }
    LIST_PUSH(g->memory, out->conditions, p);
    return out->conditions.count <= MAX_CONDITIONS_GATHERED;
}

/* The fields of one object, and the stores to neighbouring elements, are tested together. */
static void add_separation(region *g, const premise *apart, guard *out)
{
    for (unsigned i = 0; i < out->separations.count; i++) {
        premise *old = (premise *)out->separations.item[i];
        bool is_alike = true;
        for (unsigned side = 0; side < 2; side++)
            is_alike &= poly_same_terms(old->low[side], apart->low[side]) &&
                        poly_same_terms(old->end[side], apart->end[side]);
        for (unsigned side = 0; side < 2 && is_alike; side++) {
            if (apart->low[side]->constant < old->low[side]->constant)
                old->low[side] = apart->low[side];
            if (apart->end[side]->constant > old->end[side]->constant)
                old->end[side] = apart->end[side];
        }
        if (is_alike)
            return;
    }
    premise *copy = ARENA_NEW(g->memory, premise);
    *copy = *apart;
    LIST_PUSH(g->memory, out->separations, copy);
}

const poly *separation_condition(region *g, const premise *apart)
{
    return poly_max(g, poly_subtract(g->memory, apart->low[0], apart->end[1]),
                    poly_subtract(g->memory, apart->low[1], apart->end[0]));
}

typedef LIST(premise *) premise_list;

/* The premises that this one takes in and that are not in the guard yet, each once. */
static premise_list ungathered(region *g, const premise *root)
{
    premise_list all = {0};
    g->visit++;
    if (root && !root->is_gathered)
        LIST_PUSH(g->memory, all, (premise *)root);
    for (unsigned i = 0; i < all.count; i++) {
        premise *next[] = {(premise *)all.item[i]->first, (premise *)all.item[i]->second};
        all.item[i]->visit = g->visit;
        for (unsigned n = 0; n < 2; n++)
            if (next[n] && !next[n]->is_gathered && next[n]->visit != g->visit) {
                next[n]->visit = g->visit;
                LIST_PUSH(g->memory, all, next[n]);
            }
    }
    return all;
}

bool premise_is_met(region *g, const premise *p)
{
    premise_list all = ungathered(g, p);
    for (unsigned i = 0; i < all.count; i++)
        if (all.item[i]->holds || all.item[i]->low[0])
            return false;
    return true;
}

static bool flatten(region *g, const premise *root, guard *out)
{
    premise_list all = ungathered(g, root);
    for (unsigned i = 0; i < all.count; i++) {
        premise *next = all.item[i];
        next->is_gathered = true;
        if (next->holds && !add_condition(g, next->holds, out))
            return false;
        if (next->low[0])
            add_separation(g, next, out);
    }
    return true;
}

/* Drops those that the limits imply, alone or with one other that stays. */
static void prune(region *g, guard *out)
{
    for (unsigned i = out->conditions.count; i--;) {
        const poly *own = out->conditions.item[i];
        bool goes = is_implied(own);
        for (unsigned j = 0; j < out->conditions.count && !goes; j++)
            goes = j != i && is_implied(poly_subtract(g->memory, own, out->conditions.item[j]));
        for (unsigned j = i; goes && j + 1 < out->conditions.count; j++)
            out->conditions.item[j] = out->conditions.item[j + 1];
        out->conditions.count -= goes;
    }
}

/* A polynomial with positive factors, in letters that are not negative, that is at least the opposite of the
   condition's terms. Null if it has addresses, which may really be near the end of their type. */
static const poly *magnitude_of(region *g, const poly *p)
{
    const poly *total = poly_constant(g->memory, 0);
    for (unsigned i = 0; i < p->count; i++) {
        const monomial *term = &p->term[i];
        const poly *size = poly_constant(g->memory, term->factor < 0 ? -term->factor : term->factor);
        bool is_positive = term->factor > 0;
        for (unsigned j = 0; j < term->degree; j++) {
            letter *x = term->letter[j];
            const poly *self = poly_of_letter(g->memory, x);
            bool may_be_negative = letter_limits(x).low < 0;
            if (x->node && x->node->is_pointer)
                return NULL;
            is_positive &= !may_be_negative;
            size = poly_multiply(g->memory, size, may_be_negative ? poly_magnitude(g, self) : self);
        }
        total = is_positive ? total : poly_add(g->memory, total, size);
    }
    return total;
}

/* Conditions on the sizes of 32-bit arithmetic are many, and real sizes meet them with room to spare. One on
   the magnitudes of all their terms implies them all. */
static void merge_sizes(region *g, guard *out)
{
    const poly *sizes = poly_constant(g->memory, 0),
               **rest = ARENA_ARRAY(g->memory, const poly *, out->conditions.count + 1);
    unsigned kept = 0;
    i128 room = UINT32_MAX;
    for (unsigned i = 0; i < out->conditions.count; i++) {
        const poly *own = out->conditions.item[i];
        bool is_wanted = own->constant > INT32_MAX / 2 && own->constant <= UINT32_MAX;
        const poly *both = is_wanted ? poly_cover(g->memory, sizes, magnitude_of(g, own)) : NULL;
        if (!both)
            rest[kept++] = own;
        sizes = both ? both : sizes;
        room = both && own->constant < room ? own->constant : room;
    }
    const poly *merged = poly_scale(g->memory, -1, poly_bare(g->memory, sizes), room);
    if (out->conditions.count - kept <= 2 || !is_plausible(merged))
        return;
    rest[kept++] = merged;
    out->conditions.item = rest;
    out->conditions.count = out->conditions.capacity = kept;
}

static u128 reach_of(const letter *x)
{
    bracket values = x->notes->limited;
    return (u128)(values.high > -values.low - 1 ? values.high : -values.low - 1);
}

static letter *letter_to_limit(const poly *p);

static letter *widest_letter(const monomial *term)
{
    letter *widest = NULL;
    for (unsigned i = 0; i < term->degree; i++)
        for (unsigned side = 0; side < 2; side++) {
            letter *x =
                term->letter[i]->part[0] ? letter_to_limit(term->letter[i]->part[side]) : term->letter[i];
            widest = x && (!widest || reach_of(x) > reach_of(widest)) ? x : widest;
        }
    return widest;
}

/* Arithmetic wraps, so only the results have to fit. Returns one that does not, or null. */
static const poly *too_large(const poly *p)
{
    for (unsigned i = 0; i < p->count; i++)
        for (unsigned j = 0; j < p->term[i].degree; j++)
            for (unsigned side = 0; side < 2 && p->term[i].letter[j]->part[0]; side++) {
                const poly *found = too_large(p->term[i].letter[j]->part[side]);
                if (found)
                    return found;
            }
    return bracket_within(poly_bracket_by(p, letter_limits), bracket_of_type(type_of(64, true))) ? NULL : p;
}

bool is_computable(const poly *p)
{
    return !too_large(p);
}

/* The widest of the largest term, so that an address is not cut down for the sake of a product beside it. */
static letter *letter_to_limit(const poly *p)
{
    const monomial *largest = NULL;
    i128 most = -1;
    for (unsigned i = 0; i < p->count; i++) {
        bracket values = bracket_of_term(&p->term[i], letter_limits);
        i128 reach = values.high > -values.low ? values.high : -values.low;
        largest = reach > most ? &p->term[i] : largest;
        most = reach > most ? reach : most;
    }
    return largest ? widest_letter(largest) : NULL;
}

static bool limit_further(region *g, letter *x, guard *out)
{
    for (size_t i = 0; x && i < sizeof limit_widths / sizeof *limit_widths; i++) {
        bracket *limited = &x->notes->limited;
        i128 end = (i128)1 << limit_widths[i];
        if (reach_of(x) < (u128)end)
            continue;
        limited->high = limited->high < end ? limited->high : end - 1;
        limited->low = limited->low >= -end ? limited->low : -end;
        x->notes->limit_bits = limit_widths[i];
        list_letter(g, x, out);
        return limited->low <= limited->high;
    }
    return false;
}

static bool make_computable(region *g, const poly *p, guard *out)
{
    for (const poly *large; p && !is_direct(p) && !is_implied(p) && (large = too_large(p));)
        if (!limit_further(g, letter_to_limit(large), out))
            return false;
    return p && poly_bracket_by(p, letter_limits).high >= 0;
}

bool conditions_gather(region *g, const wish *wishes, unsigned count, guard *out)
{
    for (unsigned i = 0; i < count; i++)
        if (!wishes[i].hindrance && !flatten(g, wishes[i].premise, out))
            return false;
    prune(g, out);
    merge_sizes(g, out);
    for (unsigned i = 0; i < out->conditions.count; i++)
        if (!make_computable(g, out->conditions.item[i], out))
            return false;
    for (unsigned i = 0; i < out->separations.count; i++)
        if (!make_computable(g, separation_condition(g, out->separations.item[i]), out))
            return false;
    prune(g, out);
    return true;
}
