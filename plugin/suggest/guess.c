/* Guesses a premise: writes what a test needs as sums that must not be negative, and replaces each value in
   them that is no input by the bound that makes the sum least. It takes no account of wrapping, and need not
   be right. */
#include "ranger/gori.h"
#include "ranger/loop.h"
#include "suggest/state.h"

/* Past any of these there is no guess. */
enum {
    SUM_DEPTH = 10,      /* operations within one another in a sum or a test */
    STEPS = 200,         /* bounds that are tried for one test */
    SCANNED_BLOCKS = 32, /* dominators whose tests are read */
    MAX_CHOICES = 4,     /* arguments of a PHI */
    PLAIN_BITS = 32,     /* a cut to fewer bits is meant to wrap, so it is no term of a sum */
    MODEST_BITS = 24,    /* a value that is bounded only farther out than this is as good as unknown */
};

typedef struct {
    const suggester *s;
    ranger *r;
    suggestion *p;
    unsigned steps;
} guesser;

static bool is_number(const node *n)
{
    return n && !type_is_float(n->op.type) && n->op.type.bits <= 64;
}

static linear sum_of(guesser *g, node *n, unsigned depth);

/* The compiler writes an unsigned subtraction of a constant as the addition of a huge one. */
static linear operand_sum(guesser *g, node *n, unsigned index, unsigned depth)
{
    node *operand = node_operand(g->r, n, index);
    if (operand->kind != IR_CONSTANT)
        return sum_of(g, operand, depth);
    int_type type = type_of(operand->op.type.bits, true);
    return linear_constant((i128)number_from_bits(type, range_min(operand->recorded).low).low);
}

static bool expand(guesser *g, node *n, unsigned depth, linear *out)
{
    linear a = operand_sum(g, n, 0, depth),
           b = n->arity > 1 ? operand_sum(g, n, 1, depth) : linear_constant(0);
    switch (n->op.code) {
    case OP_CONVERT:
    case OP_EXPECT:
        *out = a;
        return n->op.type.bits >= PLAIN_BITS || n->op.type.bits > node_operand(g->r, n, 0)->op.type.bits;
    case OP_ADD:
    case OP_POINTER_PLUS:
    case OP_OBJECT_PLUS:
        return linear_combine(out, 1, &a, 1, &b);
    case OP_SUB:
        return linear_combine(out, 1, &a, -1, &b);
    case OP_NEGATE:
        return linear_scale(out, -1, &a, 0);
    case OP_NOT:
        return n->op.type.bits > 1 && linear_scale(out, -1, &a, -1);
    case OP_MUL:
    case OP_WIDEN_MUL:
        return a.count ? !b.count && linear_scale(out, b.constant, &a, 0)
                       : linear_scale(out, a.constant, &b, 0);
    case OP_SHIFT_LEFT:
        return !b.count && (u128)b.constant < PLAIN_BITS && linear_scale(out, (i128)1 << b.constant, &a, 0);
    default:
        return false;
    }
}

static linear sum_of(guesser *g, node *n, unsigned depth)
{
    if (n->kind == IR_CONSTANT)
        return linear_constant(small_min(n->recorded));
    linear sum;
    bool is_open = n->arity && depth && !is_input(g->r, n) && g->steps < STEPS;
    for (unsigned i = 0; is_open && i < n->arity; i++)
        is_open = is_number(node_operand(g->r, n, i));
    return is_open && expand(g, n, depth - 1, &sum) ? sum : linear_atom(n);
}

/* a - b + offset */
static bool difference(guesser *g, node *a, node *b, i128 offset, linear *out)
{
    if (!is_number(a) || !is_number(b))
        return false;
    linear left = sum_of(g, a, SUM_DEPTH), right = sum_of(g, b, SUM_DEPTH);
    return linear_combine(out, 1, &left, -1, &right) && linear_scale(out, 1, out, offset);
}

/* By its atoms' ranges at the point, or with no point by their types. */
static bool is_evident(guesser *g, const linear *sum, const point *at)
{
    number least = number_of(sum->constant);
    for (unsigned i = 0; i < sum->count; i++) {
        node *atom = sum->term[i].atom;
        const range *values = at ? range_at(g->r, atom, *at) : pool_full(ranger_pool(g->r), atom->op.type);
        if (range_is_empty(values))
            return true;
        number end = sum->term[i].factor > 0 ? range_min(values) : range_max(values);
        least = number_add(least, number_mul(end, number_of(sum->term[i].factor)));
    }
    return !number_is_negative(least);
}

static bool add_bound(input *x, const linear *reduced)
{
    if (reduced->term[0].factor > 0 && -reduced->constant > x->low)
        x->low = -reduced->constant;
    else if (reduced->term[0].factor < 0 && reduced->constant < x->high)
        x->high = reduced->constant;
    return x->low <= x->high;
}

/* All its atoms are inputs. */
static bool add_clause(guesser *g, linear sum)
{
    suggestion *p = g->p;
    linear_reduce(&sum);
    input *x = NULL;
    for (unsigned i = 0; i < sum.count; i++) {
        i128 unit = x ? x->unit : 0;
        x = input_for(g->r, p, sum.term[i].atom);
        /* Sizes in bytes can be compared as they are, but with nothing else. */
        if (!x || x->node->is_pointer ||
            (i && (unit > 1 || x->unit > 1) && (unit != x->unit || sum.constant)))
            return false;
        if (sum.count > 1 && relation_is_unsigned(&sum) && x->low < 0)
            x->low = 0;
    }
    if (sum.count <= 1)
        return x && add_bound(x, &sum);
    for (linear *known = p->relation; known < p->relation + p->relation_count; known++)
        if (linear_same_terms(known, &sum)) {
            known->constant = known->constant < sum.constant ? known->constant : sum.constant;
            return true;
        }
    if (p->relation_count == MAX_RELATIONS)
        return false;
    p->relation[p->relation_count++] = sum;
    return true;
}

static bool is_later(const guesser *g, const node *a, const node *b)
{
    if (a->block != b->block)
        return a->block->first > b->block->first;
    return a->stmt && a->stmt != b->stmt &&
           (!b->stmt || ir_precedes(ranger_function(g->r), b->stmt, a->stmt));
}

/* Of the atoms that are no inputs; null if there is none. */
static node *latest_unknown(guesser *g, const linear *sum)
{
    node *latest = NULL;
    for (unsigned i = 0; i < sum->count; i++)
        if (!is_input(g->r, sum->term[i].atom) && (!latest || is_later(g, sum->term[i].atom, latest)))
            latest = sum->term[i].atom;
    return latest;
}

static bool demand(guesser *g, const linear *sum, point at);

/* Removes the atom from the sum by way of fact >= 0, if that bounds it on the side that matters. */
static bool demand_given(guesser *g, const linear *sum, node *atom, const linear *fact, point at)
{
    linear rest, needed;
    i128 own = linear_factor(sum, atom), known = linear_factor(fact, atom);
    if (!known || (own > 0) != (known > 0) ||
        !linear_combine(&rest, 1, fact, -known, &(linear){0, 1, {{atom, 1}}}))
        return false;
    node *other = latest_unknown(g, &rest);
    if (other && is_later(g, other, atom))
        return false;
    i128 sign = own > 0 ? 1 : -1;
    suggestion before = *g->p;
    if (linear_combine(&needed, sign * known, sum, -sign * own, fact) && demand(g, &needed, at))
        return true;
    *g->p = before;
    return false;
}

/* Takes `bound + offset` for the atom's bound, on whichever side matters. */
static bool demand_with(guesser *g, const linear *sum, node *atom, node *bound, i128 offset, point at)
{
    linear fact;
    if (!is_number(bound))
        return false;
    linear limit = sum_of(g, bound, SUM_DEPTH), self = linear_atom(atom);
    i128 sign = linear_factor(sum, atom) > 0 ? 1 : -1;
    return linear_combine(&fact, sign, &self, -sign, &limit) &&
           linear_scale(&fact, 1, &fact, -sign * offset) && demand_given(g, sum, atom, &fact, at);
}

/* A counter that runs until it equals its limit has not passed it. */
static ordering order_of(guesser *g, condition c, node *atom)
{
    ordering order = condition_ordering(c);
    if (order != (ORDER_LT | ORDER_GT) || atom->kind != IR_PHI || !block_is_header(g->r, atom->block))
        return order;
    loop_step step = loop_step_of(g->r, atom);
    linear left = sum_of(g, node_operand(g->r, c.test, 0), SUM_DEPTH);
    return step.is_known && (step.least > 0) == (linear_factor(&left, atom) > 0) ? ORDER_LT : ORDER_GT;
}

static bool by_tests_on(guesser *g, const linear *sum, node *atom, arc *way, point at)
{
    ir_branch branch;
    ir_branch_of(ranger_function(g->r), way->from->ir, &branch);
    /* A premise should not lean on another check, which may be meant to fail. */
    if (branch.kind != IR_CONDITION ||
        g->s->is_failure(g->s->context, way->ir == branch.if_true ? branch.if_false : branch.if_true))
        return false;
    const struct conditions *all = arc_conditions(g->r, way);
    for (unsigned i = 0; i < all->count; i++) {
        node *test = all->item[i].test, *a = node_operand(g->r, test, 0), *b = node_operand(g->r, test, 1);
        if (!node_is_comparison(test) || !is_number(a))
            continue;
        ordering order = order_of(g, all->item[i], atom);
        linear fact;
        i128 gap = order & ORDER_EQ ? 0 : -1;
        if ((!(order & ORDER_GT) && difference(g, b, a, gap, &fact) &&
             demand_given(g, sum, atom, &fact, at)) ||
            (!(order & ORDER_LT) && difference(g, a, b, gap, &fact) && demand_given(g, sum, atom, &fact, at)))
            return true;
    }
    return false;
}

static bool by_tests(guesser *g, const linear *sum, node *atom, point at)
{
    if (at.arc && by_tests_on(g, sum, atom, at.arc, at))
        return true;
    block *b = at.block;
    for (unsigned n = 0; n < SCANNED_BLOCKS && b != atom->block && b->dominator; n++) {
        arc *way = block_only_entry(g->r, b);
        if (way && by_tests_on(g, sum, atom, way, at))
            return true;
        b = block_of(g->r, b->dominator);
    }
    return false;
}

/* The PHI of the same loop that its test counts by a constant step, or null. */
static node *pacer_of(guesser *g, node *phi)
{
    node *test = block_branch(g->r, phi->block);
    for (unsigned i = 0; test && node_is_comparison(test) && i < 2; i++) {
        node *counter = node_operand(g->r, test, i);
        if (counter == phi || counter->kind != IR_PHI || counter->block != phi->block || !is_number(counter))
            continue;
        loop_step step = loop_step_of(g->r, counter);
        if (step.is_known && step.least && step.least == step.most)
            return counter;
    }
    return NULL;
}

/* A counter stays on one side of its start. On the other it goes at most as many steps as the loop's own. */
static bool by_steps(guesser *g, const linear *sum, node *phi, point at)
{
    arc *entry = block_only_entry(g->r, phi->block);
    loop_step step = loop_step_of(g->r, phi);
    if (!entry || !step.is_known)
        return false;
    i128 sign = linear_factor(sum, phi) > 0 ? 1 : -1, worst = sign > 0 ? step.least : step.most;
    if (sign * worst >= 0)
        return demand_with(g, sum, phi, phi_argument(g->r, phi, entry), 0, at);
    node *pacer = pacer_of(g, phi);
    linear gained, paced, fact, needed;
    if (!pacer || !difference(g, phi, phi_argument(g->r, phi, entry), 0, &gained) ||
        !difference(g, pacer, phi_argument(g->r, pacer, entry), 0, &paced))
        return false;
    i128 pace = loop_step_of(g->r, pacer).least, direction = pace > 0 ? 1 : -1;
    return linear_combine(&fact, sign * direction * pace, &gained, -sign * direction * worst, &paced) &&
           linear_combine(&needed, direction * pace, sum, -sign * linear_factor(sum, phi), &fact) &&
           demand(g, &needed, at);
}

static bool by_each_argument(guesser *g, const linear *sum, node *phi)
{
    arc *arcs = block_arcs(g->r, phi->block);
    bool holds = phi->block->arc_count <= MAX_CHOICES;
    for (unsigned i = 0; holds && i < phi->block->arc_count; i++)
        holds = arcs[i].is_dead ||
                demand_with(g, sum, phi, phi_argument(g->r, phi, &arcs[i]), 0, point_on(&arcs[i]));
    return holds;
}

/* d q <= x <= d q + d - 1, if x is not negative. */
static bool by_quotient(guesser *g, const linear *sum, node *quotient, point at)
{
    node *dividend = node_operand(g->r, quotient, 0), *by = node_operand(g->r, quotient, 1);
    i128 divisor = by->kind == IR_CONSTANT ? small_min(by->recorded) : 0;
    if (node_is(quotient, OP_SHIFT_RIGHT))
        divisor = divisor > 0 && divisor < 63 ? (i128)1 << divisor : 0;
    if (divisor <= 0 || !is_number(dividend))
        return false;
    linear x = sum_of(g, dividend, SUM_DEPTH), self = linear_atom(quotient), fact;
    i128 sign = linear_factor(sum, quotient) > 0 ? 1 : -1;
    /* The sum is a whole number, so being above -1 will do. */
    return linear_combine(&fact, sign * divisor, &self, -sign, &x) &&
           linear_scale(&fact, 1, &fact, sign > 0 ? 0 : -(divisor - 1)) &&
           demand_given(g, sum, quotient, &fact, at);
}

static bool by_operation(guesser *g, const linear *sum, node *n, point at)
{
    bool is_upper = linear_factor(sum, n) < 0;
    node *a = node_operand(g->r, n, n->arity == 3),
         *b = n->arity > 1 ? node_operand(g->r, n, n->arity - 1) : NULL;
    switch (n->op.code) {
    case OP_MIN:
    case OP_MAX:
        if (is_upper == node_is(n, OP_MIN))
            return demand_with(g, sum, n, b, 0, at) || demand_with(g, sum, n, a, 0, at);
        /* fall through */
    case OP_SELECT:
        return demand_with(g, sum, n, a, 0, at) && demand_with(g, sum, n, b, 0, at);
    case OP_AND:
        return is_upper && (demand_with(g, sum, n, b, 0, at) || demand_with(g, sum, n, a, 0, at));
    case OP_REM: {
        linear dividend = is_number(a) ? sum_of(g, a, SUM_DEPTH) : linear_constant(-1);
        if (is_upper)
            return demand_with(g, sum, n, b, -1, at) || demand_with(g, sum, n, a, 0, at);
        return demand(g, &dividend, at) &&
               demand_with(g, sum, n, node_constant(g->r, n->op.type, number_of(0)), 0, at);
    }
    case OP_DIV:
    case OP_DIV_EXACT:
    case OP_SHIFT_RIGHT:
        return by_quotient(g, sum, n, at);
    default:
        return false;
    }
}

static bool by_definition(guesser *g, const linear *sum, node *atom, point at)
{
    suggestion before = *g->p;
    bool is_found = atom->arity                          ? by_operation(g, sum, atom, at)
                    : atom->kind != IR_PHI               ? false
                    : block_is_header(g->r, atom->block) ? by_steps(g, sum, atom, at)
                                                         : by_each_argument(g, sum, atom);
    if (!is_found)
        *g->p = before;
    return is_found;
}

static bool by_range(guesser *g, const linear *sum, node *atom, point at)
{
    const range *values = range_at(g->r, atom, at);
    if (range_is_empty(values))
        return false;
    i128 end = linear_factor(sum, atom) > 0 ? small_min(values) : small_max(values);
    return (end < 0 ? -end : end) >> MODEST_BITS == 0 &&
           demand_with(g, sum, atom, node_constant(g->r, atom->op.type, number_of(end)), 0, at);
}

/* sum >= 0 */
static bool demand(guesser *g, const linear *sum, point at)
{
    node *atom = latest_unknown(g, sum);
    if (is_evident(g, sum, atom ? &at : NULL))
        return true;
    if (g->steps++ >= STEPS)
        return false;
    if (!atom)
        return add_clause(g, *sum);
    return by_tests(g, sum, atom, at) || by_definition(g, sum, atom, at) || by_range(g, sum, atom, at);
}

static bool demand_difference(guesser *g, node *a, node *b, i128 offset, point at)
{
    linear sum;
    return difference(g, a, b, offset, &sum) && demand(g, &sum, at);
}

/* An unsigned comparison takes a sum below zero for a huge one. */
static bool demand_order(guesser *g, node *lesser, node *greater, bool is_strict, point at)
{
    node *zero = node_constant(g->r, lesser->op.type, number_of(0));
    return (lesser->op.type.is_signed || demand_difference(g, lesser, zero, 0, at)) &&
           demand_difference(g, greater, lesser, -is_strict, at);
}

static bool demand_unequal(guesser *g, node *test, point at)
{
    node *a = node_operand(g->r, test, 0), *b = node_operand(g->r, test, 1);
    const char *container = input_container(g->r, test);
    if (container && (!g->p->filled || (g->p->end[0] == a && g->p->end[1] == b))) {
        g->p->filled = container;
        g->p->end[0] = a;
        g->p->end[1] = b;
        return true;
    }
    linear gap;
    if (!difference(g, a, b, 0, &gap))
        return false;
    bool is_plain = gap.count == 1 && gap.term[0].factor == 1;
    input *x = is_plain ? input_for(g->r, g->p, gap.term[0].atom) : NULL;
    if (x && !x->container && (!x->node->is_pointer || !gap.constant)) {
        if (x->hole_count == MAX_HOLES)
            return false;
        if (!x->hole_count || x->hole[0] != -gap.constant)
            x->hole[x->hole_count++] = -gap.constant;
        return true;
    }
    suggestion before = *g->p;
    if (demand_difference(g, a, b, -1, at))
        return true;
    *g->p = before;
    return demand_difference(g, b, a, -1, at);
}

static bool demand_fit(guesser *g, node *test, point at)
{
    node *a = node_operand(g->r, test, 0), *b = node_operand(g->r, test, 1);
    op_code code = node_is(test, OP_ADD_OVERFLOWS)   ? OP_ADD
                   : node_is(test, OP_SUB_OVERFLOWS) ? OP_SUB
                                                     : OP_MUL;
    int_type type = test->op.subject;
    if (type.bits > 64 || !is_number(a) || !is_number(b))
        return false;
    node *exact = node_operation(g->r, (operation){.code = code, .type = type}, a, b, at);
    linear sum, above, below;
    /* A relation with a 64-bit type's end cannot be written without overflow. */
    return expand(g, exact, SUM_DEPTH, &sum) && (type.bits < 64 || sum.count <= 1) &&
           linear_scale(&above, 1, &sum, -(i128)type_min(type).low) &&
           linear_scale(&below, -1, &sum, (i128)type_max(type).low) && demand(g, &above, at) &&
           demand(g, &below, at);
}

static bool demand_truth(guesser *g, node *n, bool truth, point at, unsigned depth);

static bool demand_comparison(guesser *g, node *test, bool truth, point at, unsigned depth)
{
    node *a = node_operand(g->r, test, 0), *b = node_operand(g->r, test, 1), *inner = a;
    ordering order = condition_ordering((condition){test, truth});
    bool is_equality = node_is(test, OP_EQ) || node_is(test, OP_NE);
    while (node_is(inner, OP_CONVERT) || node_is(inner, OP_EXPECT))
        inner = node_operand(g->r, inner, 0);
    if (is_equality && b->kind == IR_CONSTANT && (inner->op.type.bits == 1 || node_is_overflow_test(inner)))
        return demand_truth(g, inner, (order == ORDER_EQ) != range_contains_zero(b->recorded), at, depth);
    if (!is_number(a))
        return false;
    if (order == (ORDER_LT | ORDER_GT))
        return demand_unequal(g, test, at);
    return (order & ORDER_GT || demand_order(g, a, b, !(order & ORDER_EQ), at)) &&
           (order & ORDER_LT || demand_order(g, b, a, !(order & ORDER_EQ), at));
}

static bool demand_logic(guesser *g, node *n, bool truth, point at, unsigned depth)
{
    node *a = node_operand(g->r, n, 0), *b = node_operand(g->r, n, 1);
    if (truth == node_is(n, OP_AND))
        return demand_truth(g, a, truth, at, depth) && demand_truth(g, b, truth, at, depth);
    suggestion before = *g->p;
    if (demand_truth(g, b, truth, at, depth))
        return true;
    *g->p = before;
    return demand_truth(g, a, truth, at, depth);
}

static bool demand_truth(guesser *g, node *n, bool truth, point at, unsigned depth)
{
    if (!depth--)
        return false;
    if (node_is_comparison(n))
        return demand_comparison(g, n, truth, at, depth);
    if (node_is_overflow_test(n))
        return !truth && demand_fit(g, n, at);
    if (node_is_logical(n))
        return demand_logic(g, n, truth, at, depth);
    if (node_is(n, OP_NOT))
        return demand_truth(g, node_operand(g->r, n, 0), !truth, at, depth);
    linear sum = linear_atom(n);
    return is_number(n) && linear_scale(&sum, truth ? 1 : -1, &sum, -truth) && demand(g, &sum, at);
}

bool guess(const suggester *s, suggestion *p, node *test, bool truth, point at)
{
    suggestion extended = *p;
    bool is_found = demand_truth(&(guesser){s, s->r, &extended}, test, truth, at, SUM_DEPTH);
    if (is_found)
        *p = extended;
    return is_found;
}
