/* What is known to be at least zero: by the tests on the way to a block, and by what a letter is. */
#include "premise/state.h"
#include "ranger/gori.h"

/* How often what follows from a bound is followed further. */
enum { CONSEQUENCE_DEPTH = 3 };

static const bound *push(region *g, const poly *holds, const bound *list)
{
    if (!holds || !holds->count)
        return list;
    bound *added = ARENA_NEW(g->memory, bound);
    *added = (bound){holds, list};
    return added;
}

/* A bound on a letter and the opposite one from its definition say something of the letters before it: that a
   loop is not empty, for one. */
static const bound *push_with_consequences(region *g, const poly *holds, const bound *list, unsigned depth)
{
    letter *x = holds ? poly_latest(holds) : NULL;
    const poly *slope, *other, *ignored;
    if (!x || !x->rank || !depth || x->kind == LETTER_VALUE)
        return push(g, holds, list);
    poly_split(g->memory, holds, x, &slope, &ignored);
    for (const bound *own = slope->count ? NULL : bounds_of(g, x); own; own = own->next) {
        poly_split(g->memory, own->holds, x, &other, &ignored);
        if (other->count || (other->constant > 0) == (slope->constant > 0) ||
            own->holds->slack > SLACK_SOME || (g->allowed && poly_has(own->holds, g->allowed)))
            continue;
        i128 sign = slope->constant > 0 ? 1 : -1;
        list = push_with_consequences(
            g, poly_combine(g->memory, -sign * other->constant, holds, sign * slope->constant, own->holds),
            list, depth - 1);
    }
    return push(g, holds, list);
}

/* A loop that tests in every round that a difference is not zero, and takes the same step off it, stops when
   it gets there: if it starts as a multiple of the step, it is at least the step. Wrapping does not matter.
 */
static const poly *distance_to_go(region *g, node *test, const arc *way)
{
    arena *memory = g->memory;
    const nest_loop *loop = nest_loop_of(g->nest, way->from);
    node *a = node_operand(g->r, test, 0), *b = node_operand(g->r, test, 1);
    const poly *step, *start;
    const poly *left =
        poly_modulo(memory, poly_subtract(memory, form_modular(g, a), form_modular(g, b)), a->op.type.bits);
    letter *rounds = poly_latest(letter_of_rounds(g, loop));
    if (!left || poly_latest(left) != rounds || !dominates(way->from, loop->latch->from))
        return NULL;
    poly_split(memory, left, rounds, &step, &start);
    if (step->count)
        return NULL;
    i128 sign = step->constant < 0 ? 1 : -1, size = -sign * step->constant;
    start = poly_scale(memory, sign, start, 0);
    const poly *whole =
        poly_combine(memory, size, poly_quotient(g, start, poly_constant(memory, size)), -1, start);
    const poly *needed =
        poly_add(memory, demand_nonnegative(g, start, way->from), demand_nonnegative(g, whole, way->from));
    return needed ? poly_resting(memory, poly_scale(memory, sign, left, -size), needed->rests_on, SLACK_NONE)
                  : NULL;
}

/* A difference that is not zero and has one sign is at least one in magnitude. */
static const poly *beyond_zero(region *g, const poly *difference, block *at)
{
    for (int sign = 1; sign >= -1 && difference; sign -= 2) {
        scope where = {at};
        const poly *side = poly_scale(g->memory, sign, difference, 0),
                   *least = poly_evident(g, poly_least_for_sign(g, side, &where), &where);
        if (least)
            return poly_resting(g->memory, poly_scale(g->memory, 1, side, -1), least->rests_on, SLACK_NONE);
    }
    return NULL;
}

typedef struct {
    region *g;
    arc *way;
    way_kind kind;
    const bound *list;
} bound_reader;

static void note(bound_reader *reader, const poly *holds)
{
    region *g = reader->g;
    /* A plain condition is not worth a premise that may be false. */
    if (!holds || (reader->kind == WAY_CHOSEN && is_doubtful(holds)))
        return;
    holds = poly_resting(g->memory, holds, NULL, reader->kind == WAY_PASSING ? SLACK_CHECKED : SLACK_NONE);
    reader->list = push_with_consequences(g, holds, reader->list, CONSEQUENCE_DEPTH);
    if (holds->count)
        ((bound *)reader->list)->is_tested = true;
}

/* An unsigned value below half its type's size is no negative number that has wrapped once. */
static bool note_window(bound_reader *reader, node *lesser, const poly *greater, bool is_strict)
{
    region *g = reader->g;
    arena *memory = g->memory;
    block *at = reader->way->from;
    i128 half = (i128)1 << (lesser->op.type.bits - 1);
    const poly *sum = poly_modulo(memory, form_modular(g, lesser), lesser->op.type.bits);
    if (lesser->op.type.is_signed || !sum || !poly_rank(sum) || poly_bracket(sum).low >= 0)
        return false;
    const poly *needed = demand_nonnegative(g, poly_scale(memory, -1, greater, half - 1), at);
    needed =
        needed ? poly_add(memory, needed, demand_within(g, sum, (bracket){-half, 2 * half - 1}, at)) : NULL;
    if (!needed)
        return false;
    sum = poly_resting(memory, sum, needed->rests_on, SLACK_NONE);
    note(reader, sum);
    note(reader, poly_scale(memory, 1, poly_subtract(memory, greater, sum), -is_strict));
    return true;
}

static void note_order(bound_reader *reader, node *lesser, node *greater, bool is_strict)
{
    region *g = reader->g;
    const poly *upper = form_exact(g, greater, reader->way->from);
    if (!upper || (reader->kind == WAY_CHOSEN && note_window(reader, lesser, upper, is_strict)))
        return;
    const poly *difference = poly_subtract(g->memory, upper, form_exact(g, lesser, reader->way->from));
    note(reader, poly_scale(g->memory, 1, difference, -is_strict));
}

static void note_unequal(bound_reader *reader, condition c)
{
    region *g = reader->g;
    block *at = reader->way->from;
    const premise *ignored = NULL;
    const poly *known = reader->kind == WAY_STAYING ? distance_to_go(g, c.test, reader->way) : NULL;
    if (!known && is_steady(g, c.test, &ignored))
        known = c.is_true ? poly_scale(g->memory, 1, letter_of_value(g, c.test), -1)
                          : poly_negate(g->memory, letter_of_value(g, c.test));
    else if (!known)
        known = beyond_zero(g,
                            poly_subtract(g->memory, form_exact(g, node_operand(g->r, c.test, 0), at),
                                          form_exact(g, node_operand(g->r, c.test, 1), at)),
                            at);
    note(reader, known);
}

static void note_condition(bound_reader *reader, condition c)
{
    ranger *r = reader->g->r;
    node *a = node_operand(r, c.test, 0), *b = node_operand(r, c.test, 1);
    if (!node_is_comparison(c.test) || !is_whole_number(a) || !is_whole_number(b) ||
        c.test->op.type.is_signed || (a->op.type.bits == 1 && a->arity))
        return;
    ordering order = condition_ordering(c);
    if (order == (ORDER_LT | ORDER_GT))
        note_unequal(reader, c);
    if (!(order & ORDER_GT))
        note_order(reader, a, b, !(order & ORDER_EQ));
    if (!(order & ORDER_LT))
        note_order(reader, b, a, !(order & ORDER_EQ));
}

const bound *bounds_on(region *g, arc *way, const bound *before)
{
    bound_reader reader = {g, way, nest_way_kind(g->nest, way), before};
    const struct conditions *all = reader.kind == WAY_PLAIN ? NULL : arc_conditions(g->r, way);
    for (unsigned i = 0; all && i < all->count; i++)
        note_condition(&reader, all->item[i]);
    return reader.list;
}

const bound *bounds_at(region *g, block *b, way_kind kind)
{
    if (b == g->loop->header || !nest_contains(g->nest, g->loop, b))
        return NULL;
    struct {
        const bound *list;
        bool is_done;
    } *known = map_get(&g->known.bounds, g->memory, b, map_key(kind), sizeof *known);
    if (known->is_done)
        return known->list;
    const bound *list = bounds_at(g, block_of(g->r, b->dominator), kind);
    arc *way = block_only_entry(g->r, b);
    if (way && nest_contains(g->nest, g->loop, way->from) && nest_way_kind(g->nest, way) == kind)
        list = bounds_on(g, way, list);
    known->is_done = true;
    return known->list = list;
}

/* With a positive divisor, a remainder is less in magnitude, and has the sign of the dividend unless the
   quotient is rounded down. */
static const bound *remainder_bounds(region *g, node *n, const poly *self)
{
    arena *memory = g->memory;
    const poly *below = poly_scale(memory, 1, form_exact(g, node_operand(g->r, n, 1), n->block), -1);
    below = poly_add(memory, below, demand_nonnegative(g, below, n->block));
    if (!below)
        return NULL;
    const poly *has_sign =
        node_is(n, OP_REM_FLOOR)
            ? poly_constant(memory, 0)
            : demand_nonnegative(g, form_exact(g, node_operand(g->r, n, 0), n->block), n->block);
    const poly *above = poly_add(memory, self, has_sign ? poly_scale(memory, 0, below, 0) : below);
    return push(g, poly_subtract(memory, below, self),
                push(g, poly_resting(memory, above, has_sign ? has_sign->rests_on : NULL, SLACK_NONE), NULL));
}

/* By the operation's row, with operands that are steady or counted: others add nothing to its range. */
static const bound *operation_bounds(region *g, node *n, const poly *self)
{
    op_call call = {n->op};
    op_relations related;
    const bound *list = NULL;
    if (node_is(n, OP_REM) || node_is(n, OP_REM_FLOOR))
        return remainder_bounds(g, n, self);
    if (!node_is(n, OP_AND) && !node_is(n, OP_OR) && !node_is(n, OP_SHIFT_RIGHT) && !node_is(n, OP_DIV))
        return NULL;
    for (unsigned i = 0; i < n->arity; i++)
        call.operand[i] = range_at(g->r, node_operand(g->r, n, i), point_of(n));
    op_relate(&call, range_of_definition(g->r, n), &related);
    for (unsigned i = 0; i < related.count; i++) {
        const poly *holds = poly_scale(g->memory, related.fact[i].result, self, related.fact[i].constant);
        for (unsigned j = 0; j < n->arity; j++)
            if (related.fact[i].operand[j])
                holds = poly_combine(g->memory, 1, holds, related.fact[i].operand[j],
                                     form_exact(g, node_operand(g->r, n, j), n->block));
        if (holds && !is_doubtful(holds))
            list = push(g, poly_resting(g->memory, holds, NULL, SLACK_SOME), list);
    }
    return list;
}

static const bound *define(region *g, letter *x)
{
    arena *memory = g->memory;
    const poly *self = poly_of_letter(memory, x), *first = x->part[0], *second = x->part[1];
    switch (x->kind) {
    case LETTER_ROUNDS:
        if (!g->allowed || x->notes->loop != g->loop)
            return push(g, self, NULL);
        return push(
            g, self,
            push(g,
                 poly_scale(memory, 1, poly_subtract(memory, poly_of_letter(memory, g->allowed), self), -1),
                 NULL));
    case LETTER_GAIN:
        first = poly_multiply(memory, x->notes->gain[0], letter_of_rounds(g, x->notes->loop));
        second = poly_multiply(memory, x->notes->gain[1], letter_of_rounds(g, x->notes->loop));
        return push(g, poly_subtract(memory, self, first),
                    push(g, poly_subtract(memory, second, self), NULL));
    case LETTER_MIN:
        return push(g, poly_subtract(memory, first, self),
                    push(g, poly_subtract(memory, second, self), NULL));
    case LETTER_MAX:
        if (letter_is_magnitude(x))
            return push(g, self, NULL);
        return push(g, poly_subtract(memory, self, first),
                    push(g, poly_subtract(memory, self, second), NULL));
    case LETTER_QUOTIENT:
        second = poly_max(g, second, poly_constant(memory, 1));
        first = poly_subtract(memory, first, poly_multiply(memory, second, self));
        return push(g, first, push(g, poly_scale(memory, 1, poly_subtract(memory, second, first), -1), NULL));
    default:
        return operation_bounds(g, x->node, self);
    }
}

const bound *bounds_of(region *g, letter *x)
{
    if (!x->notes->is_defined) {
        x->notes->is_defined = true;
        x->notes->definition = define(g, x);
    }
    return x->notes->definition;
}
