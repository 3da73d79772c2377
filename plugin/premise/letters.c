/* Makes letters, one for each thing, and ranks them in the order of the program. */
#include "premise/state.h"

/* A rank is a block's order, then a statement's position, then room for the letters that are made of others.
   Ranks only steer the search. */
enum { BLOCK_SHIFT = 32, STATEMENT_SHIFT = 5, GAIN_POSITION = 1, PHI_POSITION = 2 };

uint64_t rank_of_loop(const region *g, const nest_loop *loop)
{
    return (uint64_t)nest_order_of(g->nest, loop->header) << BLOCK_SHIFT;
}

uint64_t rank_after(const region *g, const block *b)
{
    return (uint64_t)(nest_order_of(g->nest, b) + 1) << BLOCK_SHIFT;
}

static uint64_t rank_of_value(region *g, const node *n)
{
    uint64_t position = PHI_POSITION + (n->kind != IR_PHI);
    for (ir_stmt stmt = NULL;
         n->kind != IR_PHI && (stmt = ir_next_stmt(n->block->ir, stmt)) && stmt != n->stmt;)
        position++;
    return (uint64_t)nest_order_of(g->nest, n->block) << BLOCK_SHIFT | position << STATEMENT_SHIFT;
}

static void start_letter(region *g, letter *x, letter_kind kind, uint64_t rank, bracket values)
{
    x->kind = kind;
    x->id = ++g->letter_count;
    x->rank = rank;
    x->values = values;
    x->notes = ARENA_NEW(g->memory, struct letter_notes);
    x->notes->limited = values;
}

static letter *letter_for(region *g, const void *key, const void *subkey)
{
    return map_get(&g->known.letters, g->memory, key, subkey, sizeof(letter));
}

const poly *letter_of_value(region *g, node *n)
{
    const premise *provided = NULL;
    node *ahead = is_steady(g, n, &provided) ? rehearsal_value(g, n) : NULL;
    if (!ahead && (!is_inside(g, n) || !n->stmt))
        return NULL;
    /* A steady letter is what the guard computes, so its range must not rest on the way to the value. */
    const range *values = ahead ? range_at(g->r, ahead, g->entry) : range_of_definition(g->r, n);
    bracket hull = range_is_empty(values) ? bracket_of_type(n->op.type)
                                          : (bracket){small_min(values), small_max(values)};
    if (hull.low == hull.high && !ahead)
        return poly_constant(g->memory, hull.low);
    if (ahead && ahead->kind == IR_CONSTANT)
        return poly_resting(g->memory, poly_constant(g->memory, hull.low), provided, SLACK_NONE);
    letter *x = letter_for(g, ahead ? ahead : n, NULL);
    if (!x->id) {
        x->node = n;
        x->ahead = ahead;
        start_letter(g, x, LETTER_VALUE, ahead ? 0 : rank_of_value(g, n), hull);
    }
    return poly_resting(g->memory, poly_of_letter(g->memory, x), provided, SLACK_NONE);
}

const poly *letter_of_rounds(region *g, const nest_loop *loop)
{
    letter *x = letter_for(g, loop, NULL);
    if (!x->id) {
        start_letter(g, x, LETTER_ROUNDS, rank_of_loop(g, loop), (bracket){0, ENDLESS});
        x->notes->loop = loop;
        x->notes->gain[0] = x->notes->gain[1] = poly_constant(g->memory, 1);
    }
    if (g->shape == GUARD_COUNTED && !g->allowed) {
        g->allowed = ARENA_NEW(g->memory, letter);
        start_letter(g, g->allowed, LETTER_ALLOWED, 0, (bracket){1, INT64_MAX});
    }
    return poly_of_letter(g->memory, x);
}

const poly *letter_of_gain(region *g, const nest_loop *loop, const poly *least, const poly *most)
{
    letter *x = ARENA_NEW(g->memory, letter);
    start_letter(
        g, x, LETTER_GAIN, rank_of_loop(g, loop) | GAIN_POSITION << STATEMENT_SHIFT,
        (bracket){poly_bracket(least).low >= 0 ? 0 : -ENDLESS, poly_bracket(most).high <= 0 ? 0 : ENDLESS});
    x->notes->loop = loop;
    x->notes->gain[0] = least;
    x->notes->gain[1] = most;
    return poly_resting(g->memory, poly_of_letter(g->memory, x),
                        premise_both(g->memory, least->rests_on, most->rests_on), SLACK_NONE);
}

static uint64_t hash_of(uint64_t hash, const poly *p)
{
    hash = hash_mix(hash, (uint64_t)p->constant);
    for (unsigned i = 0; i < p->count; i++)
        hash = hash_mix(hash, (uint64_t)p->term[i].factor * p->term[i].letter[0]->id);
    return hash;
}

/* p, with the premises and the slack of a and b. */
static const poly *with_both(region *g, const poly *p, const poly *a, const poly *b)
{
    return poly_resting(g->memory, poly_resting(g->memory, p, a->rests_on, a->slack), b->rests_on, b->slack);
}

static const poly *made_of(region *g, letter_kind kind, const poly *a, const poly *b)
{
    const void *key = map_key(hash_of(hash_of(kind, a), b));
    letter *x;
    for (unsigned clash = 1; (x = letter_for(g, key, map_key(clash)))->id; clash++)
        if (x->kind == kind && poly_equal(x->part[0], a) && poly_equal(x->part[1], b))
            break;
    if (!x->id) {
        uint64_t rank = poly_rank(a) > poly_rank(b) ? poly_rank(a) : poly_rank(b);
        x->kind = kind;
        x->part[0] = poly_bare(g->memory, a);
        x->part[1] = poly_bare(g->memory, b);
        start_letter(g, x, kind, rank ? rank + 1 : 0, bracket_of_parts(x, letter_values));
    }
    return with_both(g, poly_of_letter(g->memory, x), a, b);
}

/* Whichever of the two is the minimum, or the maximum, whatever their letters are; else null. */
static const poly *evident_extreme(region *g, letter_kind kind, const poly *a, const poly *b)
{
    const poly *difference = poly_subtract(g->memory, a, b);
    bracket gap = difference ? poly_bracket(difference) : (bracket){-1, 1};
    if (gap.low < 0 && gap.high > 0)
        return NULL;
    return (kind == LETTER_MAX ? gap.high <= 0 : gap.low >= 0) ? b : a;
}

static const poly *extreme(region *g, letter_kind kind, const poly *a, const poly *b)
{
    if (!a || !b)
        return NULL;
    const poly *evident = evident_extreme(g, kind, a, b);
    if (evident)
        return with_both(g, evident, a, b);
    /* One that is no better than a part of the other adds nothing, and one that is better takes its place. */
    for (unsigned side = 0; side < 2; side++) {
        const poly *own = side ? a : b, *other = side ? b : a;
        const letter *x = other->count == 1 && other->term[0].degree == 1 && other->term[0].factor == 1
                              ? poly_latest(other)
                              : NULL;
        for (unsigned i = 0; x && x->kind == kind && i < 2; i++) {
            const poly *part = poly_scale(g->memory, 1, x->part[i], other->constant),
                       *better = evident_extreme(g, kind, own, part);
            if (better)
                return with_both(
                    g,
                    better == part
                        ? other
                        : extreme(g, kind, own, poly_scale(g->memory, 1, x->part[!i], other->constant)),
                    a, b);
        }
    }
    return made_of(g, kind, a, b);
}

const poly *poly_min(region *g, const poly *a, const poly *b)
{
    return extreme(g, LETTER_MIN, a, b);
}

const poly *poly_max(region *g, const poly *a, const poly *b)
{
    return extreme(g, LETTER_MAX, a, b);
}

const poly *poly_magnitude(region *g, const poly *p)
{
    const poly *opposite = poly_negate(g->memory, p);
    if (!opposite || poly_bracket(p).low >= 0)
        return opposite ? p : NULL;
    return p->count ? made_of(g, LETTER_MAX, p, opposite) : opposite;
}

const poly *poly_quotient(region *g, const poly *dividend, const poly *divisor)
{
    if (!dividend || !divisor)
        return NULL;
    i128 by = divisor->count ? 0 : divisor->constant < 1 ? 1 : divisor->constant;
    bool divides = by;
    for (unsigned i = 0; i < dividend->count && divides; i++)
        divides = dividend->term[i].factor % by == 0;
    if (!divides)
        return made_of(g, LETTER_QUOTIENT, dividend, divisor);
    return with_both(g, poly_divide_terms(g->memory, dividend, by), dividend, divisor);
}
