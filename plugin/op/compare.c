/* Comparisons, and the operations that choose an operand: minimum, maximum and select. */
#include "op/rules.h"

ordering op_possible_orders(const range *a, const range *b)
{
    if (range_is_empty(a) || range_is_empty(b))
        return 0;
    ordering orders = (number_less(range_min(a), range_max(b)) ? ORDER_LT : 0) |
                      (number_less(range_min(b), range_max(a)) ? ORDER_GT : 0);
    if (range_is_single(a) || range_is_single(b)) {
        bool shared = range_is_single(a) ? range_contains(b, range_min(a)) : range_contains(a, range_min(b));
        return orders | (shared ? ORDER_EQ : 0);
    }
    range both = range_meet(a, b);
    return orders | (range_is_empty(&both) ? 0 : ORDER_EQ);
}

static bool may_be_true(const range *condition)
{
    return !range_is_single(condition) || !number_is_zero(range_min(condition));
}

/* The orders that give one of the results. */
static ordering orders_giving(const op_call *call, const range *result)
{
    ordering accepted = op_ordering(call->op.code);
    return (may_be_true(result) ? accepted : 0) | (range_contains_zero(result) ? accepted ^ ORDER_ANY : 0);
}

bool compare_evaluate(operation op, const number *x, number *result)
{
    ordering order = number_less(x[0], x[1]) ? ORDER_LT : number_equal(x[0], x[1]) ? ORDER_EQ : ORDER_GT;
    *result = number_of(!!(order & op_ordering(op.code)));
    return true;
}

range compare_forward(const op_call *call)
{
    ordering possible = op_possible_orders(call->operand[0], call->operand[1]),
             accepted = op_ordering(call->op.code);
    return range_truth(call->op.type, possible & ~accepted, possible & accepted);
}

range compare_backward(const op_call *call, const range *result, unsigned operand)
{
    const range *known = call->operand[operand], *other = call->operand[!operand];
    ordering order = operand ? ordering_swapped(orders_giving(call, result)) : orders_giving(call, result);
    switch (order) {
    case ORDER_EQ:
        return *other;
    case ORDER_LT | ORDER_GT:
        return range_is_single(other) ? range_without(known, range_min(other)) : *known;
    case ORDER_LT:
    case ORDER_LT | ORDER_EQ:
        return range_clip(known, range_min(known),
                          number_offset(range_max(other), order & ORDER_EQ ? 0 : -1));
    case ORDER_GT:
    case ORDER_GT | ORDER_EQ:
        return range_clip(known, number_offset(range_min(other), order & ORDER_EQ ? 0 : 1), range_max(known));
    default:
        return *known;
    }
}

/* The least that high - low can be if it is at least `gap`: two multiples of 8 that differ are 8 apart. */
static i128 least_gap(const range *low, const range *high, int gap)
{
    u128 step = common_divisor(range_step(low), range_step(high));
    return step <= 1 ? gap
                     : gap + (i128)number_residue(number_of(small_min(high) - small_min(low) - gap), step);
}

void compare_relate(const op_call *call, const range *result, op_relations *out)
{
    ordering order = orders_giving(call, result);
    const range *a = call->operand[0], *b = call->operand[1];
    if (!(order & ORDER_GT))
        imply(out, 0, -1, 1, -least_gap(a, b, !(order & ORDER_EQ)));
    if (!(order & ORDER_LT))
        imply(out, 0, 1, -1, -least_gap(b, a, !(order & ORDER_EQ)));
}

bool min_evaluate(operation op, const number *x, number *result)
{
    *result = number_min(x[0], x[1]);
    return true;
}

bool max_evaluate(operation op, const number *x, number *result)
{
    *result = number_max(x[0], x[1]);
    return true;
}

/* The members of a that are chosen over some member of b, or, if `losing`, that some member of b is
   chosen over. */
static range contenders(op_code code, const range *a, const range *b, bool losing)
{
    if (range_is_empty(b))
        return *b;
    return (code == OP_MIN) != losing ? range_clip(a, type_min(a->type), range_max(b))
                                      : range_clip(a, range_min(b), type_max(a->type));
}

range extreme_forward(const op_call *call)
{
    range a = contenders(call->op.code, call->operand[0], call->operand[1], false);
    range b = contenders(call->op.code, call->operand[1], call->operand[0], false);
    return range_join(&a, &b);
}

range extreme_backward(const op_call *call, const range *result, unsigned operand)
{
    range other_wins = range_meet(result, call->operand[!operand]);
    range loses = contenders(call->op.code, call->operand[operand], &other_wins, true);
    return range_join(result, &loses);
}

void extreme_relate(const op_call *call, const range *result, op_relations *out)
{
    i128 sign = call->op.code == OP_MAX ? 1 : -1;
    for (unsigned i = 0; i < 2; i++) {
        imply_for(out, i, sign, -sign, 0, 0);
        out->cases[out->case_count++] = (op_term){.operand = {!i, i}};
    }
}

bool select_evaluate(operation op, const number *x, number *result)
{
    *result = number_is_zero(x[0]) ? x[2] : x[1];
    return true;
}

range select_forward(const op_call *call)
{
    if (!may_be_true(call->operand[0]))
        return *call->operand[2];
    if (!range_contains_zero(call->operand[0]))
        return *call->operand[1];
    return range_join(call->operand[1], call->operand[2]);
}

range select_backward_condition(const op_call *call, const range *result, unsigned operand)
{
    const range *condition = call->operand[0];
    if (!(op_possible_orders(result, call->operand[1]) & ORDER_EQ))
        return range_single(condition->type, number_of(0));
    if (!(op_possible_orders(result, call->operand[2]) & ORDER_EQ))
        return range_without(condition, number_of(0));
    return *condition;
}

range select_backward_arm(const op_call *call, const range *result, unsigned operand)
{
    bool other_may_be_taken =
        operand == 1 ? range_contains_zero(call->operand[0]) : may_be_true(call->operand[0]);
    if (other_may_be_taken && op_possible_orders(result, call->operand[3 - operand]) & ORDER_EQ)
        return *call->operand[operand];
    return *result;
}

void select_relate(const op_call *call, const range *result, op_relations *out)
{
    out->cases[out->case_count++] = (op_term){.operand = {0, 1, 0}};
    out->cases[out->case_count++] = (op_term){.operand = {0, 0, 1}};
}
