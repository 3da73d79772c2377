/* Finds a lower bound on a polynomial by replacing its letters, the latest first, with whichever of their own
   bounds makes it least. Since a bound may mention earlier letters, what they have in common cancels. */
#include "premise/state.h"

enum {
    SCANNED_BOUNDS = 40, /* of one kind of test, the nearest first; the others are not used */
    TRIED_BOUNDS = 4,    /* of those, on one letter */
    CHOICE_ARCS = 4,     /* a PHI with more arguments is known only by its range */
    SMALL_VALUE = 255,   /* a load that stays below this is likely to get near it */
    SMALL_RESULT = 65535 /* and so is a mask or a shift */
};

typedef struct {
    region *g;
    const scope *at;
    uint64_t floor;
    bool needs_only_sign;
} search;

/* p = slope * x + rest, and the best lower bound so far. */
typedef struct {
    const search *s;
    const poly *p, *slope, *rest;
    letter *x;
    int sign; /* the slope is at least zero, or at most */
    const poly *best;
    bool is_settled;
} elimination;

static const poly *least(const search *s, const poly *p);

const poly *poly_evident(region *g, const poly *p, const scope *at)
{
    if (!p || poly_bracket(p).low >= 0)
        return p;
    for (way_kind kind = WAY_CHOSEN; p->count && kind <= WAY_STAYING; kind++) {
        const bound *known =
            kind == WAY_CHOSEN && at->has_only_loop_tests ? NULL : bounds_at(g, at->block, kind);
        for (unsigned n = 0; known && n < SCANNED_BOUNDS; known = known->next, n++) {
            if (poly_latest(known->holds) != poly_latest(p))
                continue;
            const poly *rest = poly_subtract(g->memory, p, known->holds);
            if (rest && poly_bracket(rest).low >= 0)
                return poly_resting(g->memory, p, known->holds->rests_on, SLACK_NONE);
        }
    }
    return NULL;
}

bool is_hopeless(region *g, const poly *p, const scope *at)
{
    return poly_evident(g, poly_scale(g->memory, -1, p, -1), at);
}

/* Any lower bound is one, so of several the greatest is. */
static void offer(elimination *e, const poly *found)
{
    region *g = e->s->g;
    if (!found || e->is_settled || (e->s->needs_only_sign && e->best && is_hopeless(g, found, e->s->at)))
        return;
    if (e->s->needs_only_sign && e->best && is_hopeless(g, e->best, e->s->at))
        e->best = NULL;
    const poly *evident = e->s->needs_only_sign ? poly_evident(g, found, e->s->at) : NULL;
    /* Limits on sizes have room to spare, so the first that real inputs meet will do. */
    e->is_settled = evident || (e->s->needs_only_sign && is_about_size(found) && is_plausible(found));
    if (e->is_settled || !e->best || found->slack < e->best->slack) {
        e->best = evident ? evident : found;
    } else if (found->slack == e->best->slack) {
        const poly *gap = poly_subtract(g->memory, found, e->best), *both = poly_max(g, e->best, found);
        bracket lead = gap ? poly_bracket(gap) : (bracket){0};
        e->best = lead.high <= 0 || !both ? e->best : lead.low >= 0 ? found : both;
    }
}

/* The sign that a step is taken to have: the one that it has if its letters are positive. */
static int likely_sign(const poly *p)
{
    return (p->count ? p->term[0].factor : p->constant) > 0 ? 1 : -1;
}

/* sign * step, with the premise that it is at least one. */
static const poly *as_positive(const search *s, const poly *step, int sign)
{
    arena *memory = s->g->memory;
    const poly *size = poly_scale(memory, sign, step, 0);
    if (!step->count || !size)
        return size;
    const poly *needed = demand_nonnegative(s->g, poly_scale(memory, 1, size, -1), s->at->block);
    return needed ? poly_resting(memory, size, needed->rests_on, SLACK_NONE) : NULL;
}

/* From step * x + room >= 0 with a step of the slope's sign, sign * x + room / |step| >= 0, rounded down. */
static const poly *by_quotient(const elimination *e, const poly *step, const poly *room)
{
    region *g = e->s->g;
    const poly *size = poly_rank(step) < e->s->floor ? as_positive(e->s, step, e->sign) : NULL;
    if (!size)
        return NULL;
    if (size->count || size->constant > 1)
        room = poly_quotient(g, poly_greatest(g, room, e->s->at, e->s->floor), size);
    return least(e->s,
                 poly_combine(g->memory, 1, e->rest, -e->sign, poly_multiply(g->memory, e->slope, room)));
}

static const poly *by_bound(const elimination *e, const poly *holds)
{
    region *g = e->s->g;
    const poly *step, *room;
    poly_split(g->memory, holds, e->x, &step, &room);
    i128 ratio = poly_ratio(e->slope, step);
    if (poly_has(step, e->x) || (ratio <= 0 && likely_sign(step) != e->sign))
        return NULL;
    if (ratio <= 0)
        return by_quotient(e, step, room);
    const poly *cancelled = least(e->s, poly_combine(g->memory, 1, e->p, -ratio, holds));
    /* A loop with a stride stops short of its limit, which the quotient knows. Dividing by a variable is
     * dear. */
    bool is_strided = (step->count || step->constant != e->sign) && poly_rank(room) < e->s->floor;
    if (!is_strided ||
        (cancelled && (cancelled->count <= 2U * (step->count > 0) || is_about_size(cancelled))))
        return cancelled;
    const poly *exact = likely_sign(step) == e->sign ? by_quotient(e, step, room) : NULL;
    return exact ? exact : cancelled;
}

/* The guard's count of the rounds takes the place of the loop's own limit, so only that may bound them. */
static bool is_counted(const elimination *e)
{
    const region *g = e->s->g;
    return g->allowed && e->x->kind == LETTER_ROUNDS && e->x->notes->loop == g->loop && e->sign < 0;
}

static void try_bounds(elimination *e, const bound *list, bool is_definition)
{
    for (unsigned n = 0, tried = 0; list && n < SCANNED_BOUNDS && tried < TRIED_BOUNDS && !e->is_settled;
         list = list->next, n++) {
        if (poly_latest(list->holds) != e->x || (e->best && list->holds->slack > e->best->slack))
            continue;
        const poly *found = by_bound(e, list->holds);
        tried += found != NULL;
        if (is_definition || !is_counted(e) || (found && !found->count && found->constant >= 0))
            offer(e, found);
    }
}

static void try_tests(elimination *e, way_kind kind)
{
    region *g = e->s->g;
    if (kind != WAY_STAYING && e->s->at->has_only_loop_tests)
        return;
    for (const scope *at = e->s->at; at && !e->is_settled; at = at->later) {
        const bound *list = bounds_at(g, at->block, kind);
        if (at->arc && nest_way_kind(g->nest, at->arc) == kind)
            list = bounds_on(g, at->arc, list);
        try_bounds(e, list, false);
    }
}

static const poly *with_value(const elimination *e, const search *s, const poly *value)
{
    arena *memory = s->g->memory;
    return least(s, poly_add(memory, poly_multiply(memory, e->slope, value), e->rest));
}

static const poly *by_choice(const elimination *e, node *phi)
{
    region *g = e->s->g;
    arc *arcs = block_arcs(g->r, phi->block);
    const poly *all = NULL;
    /* The letters of one way in mean nothing on the others, so none may be left. */
    uint64_t arms = rank_after(g, block_of(g->r, phi->block->dominator));
    for (unsigned i = 0; i < phi->block->arc_count && (all || !i); i++) {
        scope on_edge = {arcs[i].from, &arcs[i], e->s->at->has_only_loop_tests, e->s->at};
        search in_case = {g, &on_edge, arms < e->s->floor ? arms : e->s->floor, e->s->needs_only_sign};
        const poly *one =
            with_value(e, &in_case, form_exact(g, phi_argument(g->r, phi, &arcs[i]), arcs[i].from));
        all = i ? poly_min(g, all, one) : one;
    }
    return all;
}

/* A letter that equals one of a few values is no worse than the worst of them. */
static const poly *by_cases(const elimination *e)
{
    region *g = e->s->g;
    node *n = e->x->node;
    const poly *value[] = {e->x->part[0], e->x->part[1]};
    if (n && n->kind == IR_PHI)
        return block_is_header(g->r, n->block) || n->block->arc_count > CHOICE_ARCS ? NULL : by_choice(e, n);
    if (n && node_is(n, OP_SELECT))
        for (unsigned i = 0; i < 2; i++)
            value[i] = form_exact(g, node_operand(g->r, n, i + 1), n->block);
    else if (e->x->kind != (e->sign > 0 ? LETTER_MIN : LETTER_MAX))
        return NULL;
    const poly *first = with_value(e, e->s, value[0]);
    return first ? poly_min(g, first, with_value(e, e->s, value[1])) : NULL;
}

/* A tally is zero in the first round. In any other it is what it was when the loop's tests let it go round,
   plus one gain. */
static const poly *by_round_before(const elimination *e)
{
    region *g = e->s->g;
    struct letter_notes *notes = e->x->notes;
    unsigned side = e->sign < 0;
    if (!notes->has_latch[side]) {
        scope at = {notes->loop->latch->from, notes->loop->latch, true};
        search s = {g, &at, rank_of_loop(g, notes->loop), false};
        const poly *self = poly_scale(g->memory, e->sign, poly_of_letter(g->memory, e->x), 0);
        elimination before = {&s,   self,   poly_constant(g->memory, e->sign), poly_constant(g->memory, 0),
                              e->x, e->sign};
        try_tests(&before, WAY_STAYING);
        notes->latch[side] =
            poly_add(g->memory, poly_scale(g->memory, e->sign, before.best, 0), notes->gain[side]);
        notes->has_latch[side] = true;
    }
    const poly *later = with_value(e, e->s, notes->latch[side]);
    return later ? poly_min(g, with_value(e, e->s, poly_constant(g->memory, 0)), later) : NULL;
}

static const poly *by_range(const elimination *e)
{
    region *g = e->s->g;
    i128 end = e->sign > 0 ? e->x->values.low : e->x->values.high;
    i128 small = e->x->node->arity ? SMALL_RESULT : SMALL_VALUE;
    slack loose = bracket_within(e->x->values, (bracket){-small, small}) ? SLACK_SOME : SLACK_ANY;
    if (loose == SLACK_ANY && !e->best)
        region_blame(g, e->x->node);
    return with_value(e, e->s, poly_resting(g->memory, poly_constant(g->memory, end), NULL, loose));
}

static bool is_open(const elimination *e, slack good_enough)
{
    return !e->is_settled && (!e->best || e->best->slack > good_enough);
}

static const poly *eliminate(elimination *e)
{
    region *g = e->s->g;
    bool is_tally = e->x->kind == LETTER_ROUNDS || e->x->kind == LETTER_GAIN;
    try_tests(e, WAY_STAYING);
    try_tests(e, WAY_CHOSEN);
    if (!e->is_settled)
        try_bounds(e, bounds_of(g, e->x), true);
    if (is_open(e, SLACK_NONE))
        offer(e, is_tally ? by_round_before(e) : by_cases(e));
    if (is_open(e, SLACK_NONE) && e->x->node)
        offer(e, by_range(e));
    if (is_open(e, SLACK_SOME))
        try_tests(e, WAY_PASSING);
    g->wish->wants_count |= is_tally && e->x->notes->loop == g->loop &&
                            (e->x->kind == LETTER_GAIN ? e->best != NULL : !e->best && !is_counted(e));
    return e->best;
}

/* A multiple of the step by which a loop nears its limit has the sign that the step needs to get there. */
static const poly *sign_by_loop_test(elimination *e)
{
    region *g = e->s->g;
    const bound *list = bounds_at(g, e->s->at->block, WAY_STAYING);
    for (unsigned n = 0; list && n < SCANNED_BOUNDS; list = list->next, n++) {
        const poly *step, *room;
        if (poly_latest(list->holds) != e->x)
            continue;
        poly_split(g->memory, list->holds, e->x, &step, &room);
        i128 ratio = poly_ratio(e->slope, step);
        if (ratio) {
            e->sign = (ratio > 0 ? 1 : -1) * likely_sign(step);
            return as_positive(e->s, step, likely_sign(step));
        }
    }
    return NULL;
}

static const poly *find_sign(elimination *e)
{
    region *g = e->s->g;
    for (e->sign = 1; e->sign >= -1; e->sign -= 2) {
        const poly *evident = poly_evident(g, poly_scale(g->memory, e->sign, e->slope, 0), e->s->at);
        if (evident)
            return evident;
    }
    return sign_by_loop_test(e);
}

/* Whatever the slope's sign, the least is at one of the letter's ends. */
static const poly *by_both_ends(const elimination *e)
{
    region *g = e->s->g;
    const poly *self = poly_of_letter(g->memory, e->x);
    const poly *at_low = with_value(e, e->s, poly_least(g, self, e->s->at, e->x->rank));
    return at_low ? poly_min(g, at_low, with_value(e, e->s, poly_greatest(g, self, e->s->at, e->x->rank)))
                  : NULL;
}

static const poly *least(const search *s, const poly *p)
{
    region *g = s->g;
    if (!p || poly_rank(p) < s->floor)
        return p;
    if (!region_enter(g))
        return NULL;
    elimination e = {s, p, .x = poly_latest(p)};
    poly_split(g->memory, p, e.x, &e.slope, &e.rest);
    const poly *signed_slope = find_sign(&e);
    const poly *found = signed_slope
                            ? poly_resting(g->memory, eliminate(&e), signed_slope->rests_on, SLACK_NONE)
                            : by_both_ends(&e);
    region_leave(g);
    return found;
}

const poly *poly_least(region *g, const poly *p, const scope *at, uint64_t floor)
{
    return least(&(search){g, at, floor, false}, p);
}

const poly *poly_greatest(region *g, const poly *p, const scope *at, uint64_t floor)
{
    return poly_negate(g->memory, poly_least(g, poly_negate(g->memory, p), at, floor));
}

const poly *poly_least_for_sign(region *g, const poly *p, const scope *at)
{
    i128 lowest = p ? poly_bracket(p).low : -1;
    if (lowest >= 0)
        return poly_scale(g->memory, 0, p, 0);
    return least(&(search){g, at, 1, true}, p);
}
