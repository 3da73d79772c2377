#include "ranger/gori.h"
#include "ranger/anchors.h"
#include "ranger/state.h"

enum {
    /* Two more for the test itself and for a conversion that has no name. */
    SOLVE_DEPTH = EXPORT_DEPTH + 2,
    /* How far up a test of two names is looked for; the solver may find a farther one. */
    ORDERING_ANCHORS = 8,
};

static bool depends_on(ranger *r, node *n, const node *name, unsigned depth)
{
    if (n == name)
        return true;
    if (!depth || !n->arity || !dominates(name->block, n->block))
        return false;
    for (unsigned i = 0; i < n->arity; i++)
        if (depends_on(r, node_operand(r, n, i), name, depth - 1))
            return true;
    return false;
}

/* Whether the result leaves open which of two truth values gave it: a false "and", a true "or". */
static bool is_either_or(const op_call *call, const range *result)
{
    return (call->op.code == OP_AND || call->op.code == OP_OR) && range_is_single(result) &&
           range_contains_zero(result) == (call->op.code == OP_AND) && range_is_boolean(call->operand[0]) &&
           range_is_boolean(call->operand[1]) && !range_is_single(call->operand[0]) &&
           !range_is_single(call->operand[1]);
}

static const range *solve(ranger *r, node *name, node *n, const range *holds, point at, unsigned depth)
{
    if (n == name)
        return holds;
    if (range_is_empty(holds))
        return pool_empty(r->graph.pool, name->op.type);
    bool leads[MAX_OPERANDS] = {false}, any = false;
    for (unsigned i = 0; depth && i < n->arity; i++)
        any |= leads[i] = depends_on(r, node_operand(r, n, i), name, depth - 1);
    if (!any)
        return NULL;
    op_call call = call_at(r, n, at);
    if (is_either_or(&call, holds)) {
        const range *left =
            leads[0] && leads[1] ? solve(r, name, node_operand(r, n, 0), holds, at, depth - 1) : NULL;
        const range *right = left ? solve(r, name, node_operand(r, n, 1), holds, at, depth - 1) : NULL;
        return right ? pool_join(r->graph.pool, left, right) : NULL;
    }
    const range *found = NULL;
    for (unsigned i = 0; i < n->arity; i++) {
        const range *operand = leads[i] ? pool_backward(r->graph.pool, &call, holds, i) : call.operand[i];
        /* Going on from a range that the test did not narrow would draw conclusions from the absence of
           overflow, in code that the compiler may have hoisted past its guard. */
        if (operand == call.operand[i])
            continue;
        const range *solved = solve(r, name, node_operand(r, n, i), operand, at, depth - 1);
        if (solved)
            found = found ? pool_meet(r->graph.pool, found, solved) : solved;
    }
    return found;
}

const range *gori_solve(ranger *r, node *name, node *subject, const range *holds, point at)
{
    return solve(r, name, subject, holds, at, SOLVE_DEPTH);
}

/* In "n < 100 and i < n", the second test sees what the first says of n. */
static const range *by_sibling_tests(ranger *r, node *name, const range *known, arc *a)
{
    const struct conditions *all = arc_conditions(r, a);
    point at = point_exit(a->from);
    for (unsigned i = 0; all->count > 2 && i < all->count; i++) {
        node *test = all->item[i].test;
        unsigned own = node_operand(r, test, 1) == name;
        node *other = node_operand(r, test, !own);
        if (node_operand(r, test, own) != name || !other->is_name || other == name)
            continue;
        const range *solved = gori_solve(r, other, a->from->branch, a->taken, at);
        if (!solved)
            continue;
        op_call call = {.op = test->op};
        call.operand[own] = known;
        call.operand[!own] = pool_meet(r->graph.pool, solved, range_at(r, other, at));
        known = pool_backward(
            r->graph.pool, &call,
            pool_single(r->graph.pool, test->op.type, number_from_bits(test->op.type, all->item[i].is_true)),
            own);
    }
    return known;
}

const range *gori_on_arc(ranger *r, node *name, const range *known, arc *a)
{
    const range *solved = gori_solve(r, name, a->from->branch, a->taken, point_exit(a->from));
    known = solved ? pool_meet(r->graph.pool, known, solved) : known;
    return a->from->branch->arity && node_operand(r, a->from->branch, 0)->op.type.bits == 1
               ? by_sibling_tests(r, name, known, a)
               : known;
}

bool gori_exports(ranger *r, block *b, node *name)
{
    const anchor *nearest = anchor_above(r, name, b);
    return nearest && nearest->block == b && nearest->exports && block_branch(r, b);
}

static bool is_listed(const node_list *list, const node *n)
{
    for (unsigned i = 0; i < list->count; i++)
        if (list->item[i] == n)
            return true;
    return false;
}

static void list_names(ranger *r, block *b, node *n, unsigned depth, node_list *exports, node_list *imports)
{
    if (n->is_name && !is_listed(exports, n) && gori_exports(r, b, n)) {
        LIST_PUSH(&r->graph.memory, *exports, n);
        if (n->block != b || n->kind != IR_OPERATION)
            LIST_PUSH(&r->graph.memory, *imports, n);
    }
    for (unsigned i = 0; depth && i < n->arity; i++)
        list_names(r, b, node_operand(r, n, i), depth - 1, exports, imports);
}

void gori_list(ranger *r, block *b, node_list *exports, node_list *imports)
{
    if (block_branch(r, b))
        list_names(r, b, b->branch, SOLVE_DEPTH, exports, imports);
}

static bool passes_truth_on(const node *n)
{
    return node_is(n, OP_AND) || node_is(n, OP_OR) || node_is(n, OP_XOR) || node_is(n, OP_NOT) ||
           node_is(n, OP_CONVERT) || node_is(n, OP_EXPECT) || node_is_comparison(n) ||
           node_is_overflow_test(n);
}

/* What is plain without a query. An overflow flag has the type of its sum, and yet is a truth value. */
static const range *evident_range(ranger *r, const node *n)
{
    if (node_is_overflow_test(n) && n->op.type.bits > 1)
        return pool_between(r->graph.pool, n->op.type, number_of(0), number_of(1));
    return n->kind == IR_CONSTANT ? n->recorded : pool_full(r->graph.pool, n->op.type);
}

static void add_conditions(ranger *r, node *n, const range *holds, unsigned depth, struct conditions *out)
{
    if (node_is_comparison(n) || node_is_overflow_test(n)) {
        bool is_true = !range_contains_zero(holds);
        if ((!is_true && !range_is_single(holds)) || out->count == MAX_CONDITIONS)
            return;
        out->item[out->count++] = (condition){n, is_true};
        /* Only a comparison with a constant can be a test of another truth value. */
        if (node_is_overflow_test(n) || node_operand(r, n, 1)->kind != IR_CONSTANT)
            return;
    }
    op_call call = {.op = n->op};
    for (unsigned i = 0; i < n->arity; i++)
        call.operand[i] = evident_range(r, node_operand(r, n, i));
    for (unsigned i = 0; depth && i < n->arity; i++) {
        node *operand = node_operand(r, n, i);
        const range *solved =
            passes_truth_on(operand) ? pool_backward(r->graph.pool, &call, holds, i) : call.operand[i];
        if (solved != call.operand[i])
            add_conditions(r, operand, solved, depth - 1, out);
    }
}

void gori_conditions(ranger *r, node *subject, const range *holds, struct conditions *out)
{
    if (passes_truth_on(subject))
        add_conditions(r, subject, holds, SOLVE_DEPTH, out);
}

const struct conditions *arc_conditions(ranger *r, arc *a)
{
    if (!a->notes) {
        a->notes = ARENA_NEW(&r->graph.memory, struct conditions);
        if (arc_taken(r, a))
            gori_conditions(r, a->from->branch, a->taken, a->notes);
    }
    return a->notes;
}

ordering gori_ordering_on(ranger *r, arc *via, const node *a, const node *b)
{
    if (type_is_float(a->op.type))
        return gori_float_ordering_on(r, via, a, b);
    const struct conditions *known = arc_conditions(r, via);
    ordering order = ORDER_ANY;
    for (unsigned i = 0; i < known->count; i++) {
        node *test = known->item[i].test, *left = node_operand(r, test, 0), *right = node_operand(r, test, 1);
        if (node_is_comparison(test) && left == a && right == b)
            order &= condition_ordering(known->item[i]);
        else if (node_is_comparison(test) && left == b && right == a)
            order &= ordering_swapped(condition_ordering(known->item[i]));
    }
    return order;
}

ordering gori_ordering(ranger *r, node *a, node *b, point at)
{
    if (a == b)
        return ORDER_EQ;
    if (!a->is_name || !b->is_name)
        return ORDER_ANY;
    ordering order = at.arc ? gori_ordering_on(r, at.arc, a, b) : ORDER_ANY;
    /* A test of both comes after the later of the two. */
    const anchor *above = anchor_above(r, dominates(a->block, b->block) ? b : a, at.block);
    for (unsigned n = 0; above && n < ORDERING_ANCHORS; above = above->parent, n++) {
        if (!above->exports || above->block == at.block)
            continue;
        arc *via = block_arc_toward(r, above->block, at.block);
        if (via)
            order &= gori_ordering_on(r, via, a, b);
    }
    return order;
}
