#include "prove/prove.h"

#include "ranger/anchors.h"
#include "ranger/calls.h"
#include "ranger/flags.h"
#include "prove/network.h"

enum {
    LOGIC_DEPTH = 4,        /* nested "or"s that are refuted arm by arm; a deeper one stays open */
    ASSUMED_FLAG_TESTS = 4, /* the nearest tests of flag words; farther ones give no facts */
    EXAMINED_PRODUCTS = 16, /* uses of a factor that are searched for a larger product that fits */
    EXAMINED_DISTANCES = 8, /* uses of a pointer; a distance among its further ones is not seen */
};

static bool excludes_orders(solver *s, node *a, node *b, i128 offset, ordering orders)
{
    linear left, right;
    return !orders || (frame_form(&s->top, a, &left) && frame_form(&s->top, b, &right) &&
                       linear_add(&left, -1, &right) && linear_scale(&left, 1, &left, -offset) &&
                       solver_excludes(s, &left, orders));
}

static bool sum_is_within(solver *s, const linear *sum, i128 low, i128 high)
{
    linear above, below;
    return linear_scale(&above, 1, sum, -high - 1) && linear_scale(&below, -1, sum, low - 1) &&
           solver_refutes(s, &above) && solver_refutes(s, &below);
}

/* With y >= 0 and 0 <= x <= z, x y fits where z y is known to. */
static bool is_below_fitting_product(solver *s, node *test, unsigned shared)
{
    frame *f = &s->top;
    ranger *r = f->r;
    node *y = node_operand(r, test, shared), *x = node_operand(r, test, !shared);
    const struct uses *uses = uses_of(r, y);
    if (!range_is_nonnegative(range_at(r, y, f->at)) || !range_is_nonnegative(range_at(r, x, f->at)))
        return false;
    for (unsigned i = 0; i < uses->results.count && i < EXAMINED_PRODUCTS; i++) {
        node *other = uses->results.item[i];
        if (node_is(other, OP_MUL_OVERFLOWS) && type_equal(other->op.subject, test->op.subject) &&
            runs_before(r, other->block, other->stmt, f->at) &&
            range_truth_at(r, other, f->at) == VERDICT_FALSE &&
            excludes_orders(s, x, node_operand(r, other, node_operand(r, other, 0) == y), 0, ORDER_GT))
            return true;
    }
    return false;
}

static bool cannot_overflow(solver *s, node *test)
{
    frame *f = &s->top;
    node *a = node_operand(f->r, test, 0), *b = node_operand(f->r, test, 1);
    int_type target = test->op.subject;
    linear sum, other;
    if (target.bits > 64 || !frame_form(f, a, &sum) || !frame_form(f, b, &other))
        return false;
    bool is_linear;
    if (!node_is(test, OP_MUL_OVERFLOWS)) {
        is_linear = linear_add(&sum, node_is(test, OP_ADD_OVERFLOWS) ? 1 : -1, &other);
    } else if (!sum.count || !other.count) {
        is_linear = sum.count ? linear_scale(&sum, other.constant, &sum, 0)
                              : linear_scale(&sum, sum.constant, &other, 0);
    } else if (is_below_fitting_product(s, test, 0) || is_below_fitting_product(s, test, 1) ||
               fits_by_quotient(f->r, a, b, target, f->at) || fits_by_quotient(f->r, b, a, target, f->at)) {
        return true;
    } else {
        operation exact = {.code = OP_WIDEN_MUL, .type = type_of(64, target.is_signed)};
        op_call call = {exact, {frame_value_of(f, a)->values, frame_value_of(f, b)->values}};
        is_linear =
            op_always_fits(&call) && frame_form(f, node_operation(f->r, exact, a, b, point_of(test)), &sum);
    }
    return is_linear && sum_is_within(s, &sum, (i128)type_min(target).low, (i128)type_max(target).low);
}

static node *loaded_content(ranger *r, node *n)
{
    return n->kind == IR_LOAD && n->arity ? node_operand(r, n, 0) : n;
}

/* Whether the program has taken the distance from one of the name's copies to `other`, and it is not zero. */
static bool has_distance(ranger *r, node *name, const node *other, point at)
{
    const struct uses *uses = uses_of(r, name);
    for (unsigned i = 0; i < uses->results.count && i < EXAMINED_DISTANCES; i++) {
        node *n = uses->results.item[i];
        if (n->kind == IR_LOAD
                ? has_distance(r, n, other, at)
                : node_is(n, OP_POINTER_DIFF) && node_operand(r, n, 0) == name &&
                      loaded_content(r, node_operand(r, n, 1)) == other &&
                      runs_before(r, n->block, n->stmt, at) && !range_contains_zero(range_at(r, n, at)))
            return true;
    }
    return false;
}

/* A container whose size is not zero has different ends, whichever comes first. */
static bool are_apart(ranger *r, node *a, node *b, point at)
{
    a = loaded_content(r, a);
    b = loaded_content(r, b);
    return a->is_name && b->is_name && (has_distance(r, a, b, at) || has_distance(r, b, a, at));
}

static bool refutes_condition(solver *s, condition c)
{
    frame *f = &s->top;
    if (node_is_overflow_test(c.test))
        return c.is_true && cannot_overflow(s, c.test);
    node *a = node_operand(f->r, c.test, 0), *b = node_operand(f->r, c.test, 1);
    /* Relations do not show that an address is null, or that it is not. */
    if (a->is_pointer && b->kind == IR_CONSTANT)
        return false;
    if (a->is_pointer && condition_ordering(c) == ORDER_EQ && are_apart(f->r, a, b, f->at))
        return true;
    const frame_value *left = frame_value_of(f, a), *right = frame_value_of(f, b);
    return left && right &&
           excludes_orders(s, a, b, 0,
                           condition_ordering(c) & op_possible_orders(left->values, right->values));
}

/* A comparison of a truth value with a constant only passes the question on. */
static bool is_plain_test(ranger *r, condition c)
{
    return node_operand(r, c.test, 0)->op.type.bits > 1;
}

/* Refutes each of several conditions given those before it. Tests against constants come first, as they are
   of more use assumed than refuted. */
static bool refutes_conjunction(solver *s, const struct conditions *all)
{
    ranger *r = s->top.r;
    condition ordered[MAX_CONDITIONS];
    unsigned count = 0;
    FOR_EACH_TRUTH (is_constant, true)
        for (unsigned i = 0; i < all->count; i++)
            if (is_plain_test(r, all->item[i]) &&
                (node_operand(r, all->item[i].test, 1)->kind == IR_CONSTANT) == is_constant)
                ordered[count++] = all->item[i];
    for (unsigned i = 0; i < count; i++) {
        if (refutes_condition(s, ordered[i]))
            return true;
        /* What follows from a supposition is no lemma. */
        s->lemmas = NULL;
        if (i + 1 < count)
            frame_assume(&s->top, ordered[i]);
    }
    return false;
}

static bool ranges_refute(ranger *r, node *n, bool truth, point at)
{
    return range_is_empty(
        pool_meet(ranger_pool(r), range_at(r, n, at), pool_truth(ranger_pool(r), n->op.type, truth)));
}

static bool is_defined_at(ranger *r, condition c, point at)
{
    return dominates(node_operand(r, c.test, 0)->block, at.block) &&
           dominates(node_operand(r, c.test, 1)->block, at.block);
}

static const flag_test *flag_tests_at(ranger *r, point at)
{
    return prover_effort(r) == EFFORT_BRIEF ? NULL : flag_tests_above(r, at.block);
}

static void assume_flags(frame *f)
{
    const flag_test *next = flag_tests_at(f->r, f->at);
    for (unsigned n = 0; next && n < ASSUMED_FLAG_TESTS; next = next->above, n++)
        for (unsigned i = 0; i < next->shown.count; i++)
            if (is_defined_at(f->r, next->shown.item[i], f->at))
                frame_assume(f, next->shown.item[i]);
}

/* A test of a word supposes the conditions that set its bits. */
static void suppose_flags(ranger *r, point at, struct conditions *all)
{
    struct conditions shown = {0};
    if (prover_effort(r) != EFFORT_BRIEF)
        flag_conditions(r, all, &shown);
    for (unsigned i = 0; i < shown.count && all->count < MAX_CONDITIONS; i++)
        if (is_defined_at(r, shown.item[i], at))
            all->item[all->count++] = shown.item[i];
}

static bool relations_refute(ranger *r, node *n, bool truth, point at, lemma_list *lemmas, unsigned depth)
{
    if ((node_is(n, OP_NE) || node_is(n, OP_EQ)) && node_is_logical(node_operand(r, n, 0)) &&
        node_operand(r, n, 1)->kind == IR_CONSTANT) {
        truth ^= node_is(n, OP_NE) != range_contains_zero(node_operand(r, n, 1)->recorded);
        n = node_operand(r, n, 0);
    }
    if (node_is_logical(n) && truth == node_is(n, OP_OR)) {
        for (unsigned i = 0; i < 2; i++) {
            node *either = node_operand(r, n, i);
            if (!ranges_refute(r, either, truth, at) &&
                !(depth && relations_refute(r, either, truth, at, lemmas, depth - 1)))
                return false;
        }
        return true;
    }
    struct conditions all = {0};
    gori_conditions(r, n, pool_truth(ranger_pool(r), n->op.type, truth), &all);
    suppose_flags(r, at, &all);
    solver s;
    solver_open(&s, r, at, lemmas);
    assume_flags(&s.top);
    return refutes_conjunction(&s, &all);
}

bool prove_never(ranger *r, node *n, bool truth, point at, lemma_list *lemmas)
{
    network net;
    return ranges_refute(r, n, truth, at) || relations_refute(r, n, truth, at, lemmas, LOGIC_DEPTH) ||
           (network_build(&net, r, n, at) &&
            network_refutes(&net, pool_truth(ranger_pool(r), n->op.type, truth)));
}

static verdict truth_of(const range *values)
{
    if (!range_contains_zero(values))
        return range_is_empty(values) ? VERDICT_OPEN : VERDICT_TRUE;
    return range_is_single(values) ? VERDICT_FALSE : VERDICT_OPEN;
}

verdict range_truth_at(ranger *r, node *n, point at)
{
    return truth_of(range_at(r, n, at));
}

/* Whether nothing but its range is known of the value: it comes from outside, and has not been tested yet. */
static bool is_unrelated(ranger *r, node *n, point at)
{
    if (n->arity || n->kind == IR_PHI || at.arc || is_library_result(r, n))
        return false;
    const anchor *above = anchor_above(r, n, at.block);
    return !above || (above->block == at.block && !above->parent && !above->assertions.count);
}

/* Most tests in real code are of this kind, and no proof can add to their ranges. */
static bool compares_strangers(ranger *r, node *n, point at)
{
    return node_is_comparison(n) && node_operand(r, n, 0) != node_operand(r, n, 1) &&
           is_unrelated(r, node_operand(r, n, 0), at) && is_unrelated(r, node_operand(r, n, 1), at) &&
           !flag_tests_at(r, at);
}

verdict prove_truth(ranger *r, node *n, point at, lemma_list *lemmas)
{
    const range *values = range_at(r, n, at);
    if (range_is_empty(values) || truth_of(values) != VERDICT_OPEN || compares_strangers(r, n, at))
        return truth_of(values);
    FOR_EACH_TRUTH (truth, true)
        if (relations_refute(r, n, truth, at, lemmas, LOGIC_DEPTH))
            return truth ? VERDICT_FALSE : VERDICT_TRUE;
    network net;
    if (!network_build(&net, r, n, at))
        return VERDICT_OPEN;
    FOR_EACH_TRUTH (truth, true)
        if (network_refutes(&net, pool_truth(ranger_pool(r), n->op.type, truth)))
            return truth ? VERDICT_FALSE : VERDICT_TRUE;
    return VERDICT_OPEN;
}

/* Several conditions can leave an operand no value between them, by way of the edge that set a PHI. */
static bool is_impassable(ranger *r, arc *a)
{
    const struct conditions *all = arc_conditions(r, a);
    for (unsigned i = 0; all->count > 2 && i < all->count; i++)
        if (is_plain_test(r, all->item[i]) &&
            range_is_empty(range_on_arc(r, node_operand(r, all->item[i].test, 0), a)))
            return true;
    return false;
}

verdict prove_branch(ranger *r, arc *if_true, arc *if_false, lemma_list *lemmas)
{
    node *test = block_branch(r, if_true->from);
    verdict outcome = prove_truth(r, test, point_of(test), lemmas);
    if (outcome != VERDICT_OPEN || node_operand(r, test, 0)->op.type.bits > 1)
        return outcome;
    bool never_true = is_impassable(r, if_true), never_false = is_impassable(r, if_false);
    return never_true == never_false ? VERDICT_OPEN : never_true ? VERDICT_FALSE : VERDICT_TRUE;
}

bool prove_outside(ranger *r, node *n, const range *excluded, point at)
{
    network net;
    return range_is_empty(pool_meet(ranger_pool(r), range_at(r, n, at), excluded)) ||
           (n->arity && network_build(&net, r, n, at) && network_refutes(&net, excluded));
}

bool prove_order(ranger *r, node *a, node *b, i128 offset, ordering accepted, point at, lemma_list *lemmas)
{
    const range *left = range_at(r, a, at), *right = range_at(r, b, at);
    if (range_is_empty(left) || range_is_empty(right))
        return true;
    number least = number_add(range_min(right), number_of(offset)),
           most = number_add(range_max(right), number_of(offset));
    ordering possible = (number_less(range_min(left), most) ? ORDER_LT : 0) |
                        (number_less(least, range_max(left)) ? ORDER_GT : 0);
    if (!offset && type_equal(left->type, right->type))
        possible = op_possible_orders(left, right);
    else if (!number_less(range_max(left), least) && !number_less(most, range_min(left)))
        possible |= ORDER_EQ;
    solver s;
    solver_open(&s, r, at, lemmas);
    return excludes_orders(&s, a, b, offset, possible & ~accepted);
}

bool prove_within(ranger *r, node *n, number low, number high, point at, lemma_list *lemmas)
{
    const range *values = range_at(r, n, at);
    if (range_is_empty(values) ||
        (!number_less(range_min(values), low) && !number_less(high, range_max(values))))
        return true;
    low = number_max(low, range_min(values));
    high = number_min(high, range_max(values));
    solver s;
    linear sum;
    solver_open(&s, r, at, lemmas);
    return !number_less(high, low) && frame_form(&s.top, n, &sum) &&
           sum_is_within(&s, &sum, (i128)low.low, (i128)high.low);
}
