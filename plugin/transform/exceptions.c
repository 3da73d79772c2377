/* The floating-point exceptions that would go with a computation whose result is no longer needed. */
#include "transform/transform.h"

#include "host/floats.h"
#include "range/reals.h"

/* Values that are looked at below one that is replaced; the exceptions of further ones may be lost. */
enum { EXAMINED_VALUES = 32 };

/* That a result is inexact does not count. The other exceptions all leave their mark on it. */
static bool can_raise(pass *p, node *n)
{
    if (!op_can_round(n->op.code))
        return false;
    const range *values = range_of_definition(p->r, n);
    span hull = reals_hull(values);
    real largest = real_infinity(values->type) - 1, normal = real_least_normal(values->type);
    range tiny = range_clip(values, number_of(real_negate(normal)), number_of(normal));
    bool can_underflow = !node_is(n, OP_FLOAT_ADD) && !node_is(n, OP_FLOAT_SUB) && !node_is(n, OP_SQRT);
    return reals_may_be_nan(values) || hull.low <= real_negate(largest) || hull.high >= largest ||
           (can_underflow && !range_is_empty(&tiny));
}

static bool may_compare_nan(pass *p, node *test)
{
    return reals_may_be_nan(range_at(p->r, node_operand(p->r, test, 0), point_of(test))) ||
           reals_may_be_nan(range_at(p->r, node_operand(p->r, test, 1), point_of(test)));
}

static bool raises_within(pass *p, node *n, ir_value replaced, unsigned *visits)
{
    /* No range has come from operands that have not been read. */
    bool is_float = type_is_float(n->op.type), is_choice = is_float && n->kind == IR_PHI;
    if (!(n->has_operands || is_choice) || ++*visits > EXAMINED_VALUES)
        return false;
    if (is_float && !ir_is_only_tested(n->value, replaced))
        return false;
    if (is_float ? can_raise(p, n) : n->op.floating & FLOAT_RAISES && may_compare_nan(p, n))
        return true;
    for (unsigned i = 0; i < n->arity; i++)
        if (raises_within(p, node_operand(p->r, n, i), replaced, visits))
            return true;
    for (unsigned i = 0; is_choice && i < n->block->arc_count; i++)
        if (raises_within(p, phi_argument(p->r, n, &block_arcs(p->r, n->block)[i]), replaced, visits))
            return true;
    return false;
}

bool may_lose_exception(pass *p, node *n)
{
    return raises_within(p, n, n->is_name ? n->value : NULL, &(unsigned){0});
}

bool branch_may_raise(pass *p, block *b)
{
    ir_branch branch;
    ir_branch_of(p->fn, b->ir, &branch);
    node *test = block_branch(p->r, b);
    return (branch.floating & FLOAT_RAISES && may_compare_nan(p, test)) || may_lose_exception(p, test);
}
