/* What the tests of floats that decide an edge say together. They are kept apart from the conditions, since
   the opposite of such a test is not that of its ordering. */
#include "ranger/gori.h"
#include "ranger/ranger.h"

/* Logical operations that are looked through; what lies below is left out. */
enum { LOGIC_DEPTH = 4 };

static const ordering ALL_OUTCOMES = ORDER_ANY | ORDER_UNORDERED;

static void add_tests(ranger *r, node *n, bool is_true, unsigned depth, struct conditions *out)
{
    if (op_float_ordering(n->op.code)) {
        if (out->count < MAX_CONDITIONS)
            out->item[out->count++] = (condition){n, is_true};
        return;
    }
    if (!depth || !n->arity || node_operand(r, n, 0)->op.type.bits != 1)
        return;
    node *first = node_operand(r, n, 0), *last = node_operand(r, n, n->arity - 1U);
    if (node_is(n, OP_NOT)) {
        add_tests(r, first, !is_true, depth - 1, out);
    } else if ((node_is(n, OP_NE) || node_is(n, OP_EQ)) && last->kind == IR_CONSTANT) {
        add_tests(r, first, is_true == (node_is(n, OP_NE) == range_contains_zero(last->recorded)), depth - 1,
                  out);
    } else if (node_is(n, is_true ? OP_AND : OP_OR)) {
        add_tests(r, first, is_true, depth - 1, out);
        add_tests(r, last, is_true, depth - 1, out);
    }
}

static void read_tests(ranger *r, arc *via, struct conditions *out)
{
    out->count = 0;
    /* A switch's index has a value of its own. */
    if (arc_taken(r, via) && !via->from->branch->value)
        add_tests(r, via->from->branch, !range_contains_zero(via->taken), LOGIC_DEPTH, out);
}

static ordering outcomes_left(ranger *r, const struct conditions *all, const node *a, const node *b)
{
    ordering left = ALL_OUTCOMES;
    for (unsigned i = 0; i < all->count; i++) {
        node *test = all->item[i].test, *first = node_operand(r, test, 0), *second = node_operand(r, test, 1);
        ordering order = op_float_ordering(test->op.code) ^ (all->item[i].is_true ? 0 : ALL_OUTCOMES);
        /* A NaN may pass any test where it is promised away. */
        order |= test->op.floating & FLOAT_IGNORES_NAN ? ORDER_UNORDERED : 0;
        if (first == a && second == b)
            left &= order;
        else if (first == b && second == a)
            left &= ordering_swapped(order) | (order & ORDER_UNORDERED);
    }
    return left;
}

ordering gori_float_ordering_on(ranger *r, arc *via, const node *a, const node *b)
{
    struct conditions all;
    read_tests(r, via, &all);
    return outcomes_left(r, &all, a, b) & ORDER_ANY;
}

bool gori_floats_contradict(ranger *r, arc *via)
{
    struct conditions all;
    read_tests(r, via, &all);
    for (unsigned i = 0; all.count > 1 && i < all.count; i++) {
        node *a = node_operand(r, all.item[i].test, 0), *b = node_operand(r, all.item[i].test, 1);
        if (!outcomes_left(r, &all, a, b) || range_is_empty(range_on_arc(r, a, via)))
            return true;
    }
    return false;
}
