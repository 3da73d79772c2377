/* Turns a test into a premise, and judges whether that is worth testing: one that real inputs fail would send
   every run to the original loop. */
#include "premise/state.h"

enum {
    TYPICAL_SIZE = 200, /* of a count or a stride; limits on sizes have to allow at least this */
    HUGE_BITS = 28,     /* a constant of this many bits comes from the end of a type */
    LOGIC_DEPTH = 6,    /* of a test's "and"s and "or"s; deeper ones are taken as numbers */
    EXCUSES = 2,        /* steady conditions around a check that can each excuse it */
    SCANNED_EXCUSES = 16,
};

static bracket sample(const letter *x, i128 wanted, letter_bracket *of)
{
    if (x->part[0])
        return bracket_of_parts(x, of);
    wanted = wanted < x->values.low ? x->values.low : wanted > x->values.high ? x->values.high : wanted;
    return (bracket){wanted, wanted};
}

static bracket zero_sample(const letter *x)
{
    return sample(x, 0, zero_sample);
}

static bracket typical_sample(const letter *x)
{
    return sample(x, TYPICAL_SIZE, typical_sample);
}

bool is_about_size(const poly *condition)
{
    return poly_bracket_by(condition, zero_sample).low >= (i128)1 << HUGE_BITS;
}

bool is_plausible(const poly *condition)
{
    if (poly_bracket(condition).high < 0)
        return false;
    if (is_about_size(condition))
        return poly_bracket_by(condition, typical_sample).low >= 0;
    return condition->slack <= SLACK_SOME &&
           poly_bracket_by(condition, zero_sample).low > -((i128)1 << HUGE_BITS);
}

static const poly *granted(region *g, const premise *on, slack loose)
{
    return poly_resting(g->memory, poly_constant(g->memory, 0), on, loose);
}

/* What is under a steady condition need not hold if that is false. */
static const poly *excused(region *g, const poly *condition, block *at)
{
    const bound *around = bounds_at(g, at, WAY_CHOSEN);
    for (unsigned n = 0, used = 0; around && n < SCANNED_EXCUSES && used < EXCUSES;
         around = around->next, n++)
        if (!poly_rank(around->holds) && around->is_tested) {
            const poly *either = poly_max(g, condition, poly_scale(g->memory, -1, around->holds, -1));
            condition = either ? either : condition;
            used++;
        }
    return condition;
}

/* A minimum, or the opposite of a maximum, that stands alone in a term. */
static letter *splittable(const poly *p)
{
    for (unsigned i = 0; i < p->count; i++) {
        letter *x = p->term[i].letter[0];
        if (p->term[i].degree == 1 && x->kind == (p->term[i].factor > 0 ? LETTER_MIN : LETTER_MAX))
            return x;
    }
    return NULL;
}

/* The count of the rounds is found by solving conditions for it, and may well fail any other. */
static bool can_count(region *g, const poly *p)
{
    const poly *slope, *rest;
    if (!g->allowed || !poly_has(p, g->allowed))
        return true;
    poly_split(g->memory, p, g->allowed, &slope, &rest);
    return !poly_has(slope, g->allowed) && !poly_has(rest, g->allowed);
}

static const poly *demand_steady(region *g, const poly *p, const scope *at)
{
    arena *memory = g->memory;
    const poly *evident = poly_evident(g, p, at), *slope, *rest;
    if (!p || evident)
        return evident ? granted(g, evident->rests_on, SLACK_NONE) : NULL;
    letter *x = splittable(p);
    if (x && region_enter(g)) {
        const poly *both = granted(g, NULL, SLACK_NONE);
        poly_split(memory, p, x, &slope, &rest);
        for (unsigned i = 0; i < 2 && both; i++)
            both = poly_add(
                memory, both,
                demand_steady(g, poly_add(memory, rest, poly_multiply(memory, slope, x->part[i])), at));
        region_leave(g);
        return both;
    }
    if (!is_plausible(p) || is_hopeless(g, p, at) || !can_count(g, p)) {
        if (p->slack <= SLACK_SOME)
            region_hinder(g, HINDRANCE_UNLIKELY, NULL);
        return NULL;
    }
    premise *own = ARENA_NEW(memory, premise);
    own->is_doubtful = !is_about_size(p);
    g->has_limited_rounds |= g->allowed && poly_has(p, g->allowed) && p->constant < (i128)1 << HUGE_BITS;
    own->holds = own->is_doubtful ? excused(g, p, at->block) : p;
    return granted(g, premise_both(memory, own, own->holds->rests_on),
                   own->is_doubtful ? p->slack : SLACK_NONE);
}

const poly *demand_nonnegative(region *g, const poly *p, block *at)
{
    scope where = {at};
    return demand_steady(g, poly_least_for_sign(g, p, &where), &where);
}

const poly *demand_within(region *g, const poly *p, bracket limits, block *at)
{
    const poly *below = demand_nonnegative(g, poly_scale(g->memory, -1, p, limits.high), at);
    return below ? poly_add(g->memory, below,
                            demand_nonnegative(g, poly_scale(g->memory, 1, p, -limits.low), at))
                 : NULL;
}

static const poly *demand_order(region *g, const poly *difference, ordering order, block *at)
{
    arena *memory = g->memory;
    if (order == ORDER_EQ)
        return demand_within(g, difference, (bracket){0, 0}, at);
    /* A loop that ends when a difference is zero is on its way there. */
    int first =
        g->wish->ends_loop && difference && difference->count && difference->term[0].factor > 0 ? -1 : 1;
    const poly *found = NULL;
    for (int side = first, tries = 2; !found && tries--; side = -side)
        if (order & (side > 0 ? ORDER_GT : ORDER_LT))
            found = demand_nonnegative(g, poly_scale(memory, side, difference, -!(order & ORDER_EQ)), at);
    return found;
}

static const poly *demand_no_overflow(region *g, node *test, block *at)
{
    arena *memory = g->memory;
    const poly *a = form_exact(g, node_operand(g->r, test, 0), at),
               *b = a ? form_exact(g, node_operand(g->r, test, 1), at) : NULL;
    const poly *result = node_is(test, OP_MUL_OVERFLOWS)
                             ? poly_multiply(memory, a, b)
                             : poly_combine(memory, 1, a, node_is(test, OP_ADD_OVERFLOWS) ? 1 : -1, b);
    return demand_within(g, result, bracket_of_type(test->op.subject), at);
}

static bool is_truth_value(region *g, node *n)
{
    while (node_is(n, OP_CONVERT) || node_is(n, OP_EXPECT))
        n = node_operand(g->r, n, 0);
    return node_is_comparison(n) || node_is_overflow_test(n) ||
           ((node_is(n, OP_AND) || node_is(n, OP_OR) || node_is(n, OP_NOT)) && n->op.type.bits == 1);
}

static const poly *demand(region *g, node *n, bool truth, block *at, unsigned depth);

static const poly *demand_logic(region *g, node *n, bool truth, block *at, unsigned depth)
{
    node *a = node_operand(g->r, n, 0), *b = node_operand(g->r, n, 1);
    const premise *ignored = NULL;
    if (truth == node_is(n, OP_AND)) {
        const poly *first = demand(g, a, truth, at, depth);
        return first ? poly_add(g->memory, first, demand(g, b, truth, at, depth)) : NULL;
    }
    /* Either will do, and a steady one asks for least. */
    bool is_b_steady = is_steady(g, b, &ignored);
    const poly *first = demand(g, is_b_steady ? b : a, truth, at, depth);
    return first ? first : demand(g, is_b_steady ? a : b, truth, at, depth);
}

static const poly *demand_comparison(region *g, node *n, bool truth, block *at, unsigned depth)
{
    node *a = node_operand(g->r, n, 0), *b = node_operand(g->r, n, 1);
    ordering order = op_ordering(n->op.code) ^ (truth ? 0 : ORDER_ANY);
    if ((node_is(n, OP_EQ) || node_is(n, OP_NE)) && b->kind == IR_CONSTANT &&
        range_contains_zero(b->recorded) && is_truth_value(g, a))
        return demand(g, a, order != ORDER_EQ, at, depth);
    const poly *left = form_exact(g, a, at);
    return demand_order(g, poly_subtract(g->memory, left, left ? form_exact(g, b, at) : NULL), order, at);
}

/* Whether the outcome leaves a choice between two ways to have it. */
static bool leaves_choice(const node *n, bool truth)
{
    return (node_is_logical(n) && truth == node_is(n, OP_OR)) || node_is(n, truth ? OP_NE : OP_EQ);
}

static const poly *demand(region *g, node *n, bool truth, block *at, unsigned depth)
{
    const premise *ignored = NULL;
    for (unsigned i = 0; i < n->arity; i++)
        if (!is_whole_number(node_operand(g->r, n, i)))
            return NULL;
    bool is_whole = !depth-- || (leaves_choice(n, truth) && is_steady(g, n, &ignored) &&
                                 (node_is_logical(n) || !is_truth_value(g, node_operand(g->r, n, 0))));
    if (is_whole || !is_truth_value(g, n))
        return demand_order(g, form_exact(g, n, at), truth ? ORDER_LT | ORDER_GT : ORDER_EQ, at);
    if (node_is_overflow_test(n))
        return truth || n->op.subject.bits > 64 ? NULL : demand_no_overflow(g, n, at);
    if (node_is_comparison(n))
        return demand_comparison(g, n, truth, at, depth);
    if (node_is_logical(n))
        return demand_logic(g, n, truth, at, depth);
    return demand(g, node_operand(g->r, n, 0), truth != node_is(n, OP_NOT), at, depth);
}

const poly *demand_truth(region *g, node *test, bool truth, block *at)
{
    return demand(g, test, truth, at, LOGIC_DEPTH);
}
