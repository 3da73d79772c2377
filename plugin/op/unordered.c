/* Tests of floats: the comparisons, which have "unordered" as a fourth outcome, and the sign bit. */
#include "op/floating.h"

static i128 with_lower_zero(i128 x)
{
    return x == PLUS_ZERO ? MINUS_ZERO : x;
}

static i128 with_upper_zero(i128 x)
{
    return x == MINUS_ZERO ? PLUS_ZERO : x;
}

/* The members that are no NaN, and all that equal them. */
static range equals_of(const range *r)
{
    real infinity = real_infinity(r->type);
    range numbers = range_clip(r, number_of(real_negate(infinity)), number_of(infinity));
    return reals_with_either_zero(&numbers);
}

static bool may_be_equal(const range *a, const range *b, span x, span y)
{
    if (x.high < with_lower_zero(y.low) || y.high < with_lower_zero(x.low))
        return false;
    if (range_is_full(a) || range_is_full(b))
        return true;
    range equals = equals_of(b);
    return op_possible_orders(a, &equals) & ORDER_EQ;
}

static ordering possible_orders(const op_call *call, ordering if_ordered)
{
    const range *a = call->operand[0], *b = call->operand[1];
    span x = reals_hull(a), y = reals_hull(b);
    ordering orders = reals_may_be_nan(a) || reals_may_be_nan(b) ? ORDER_UNORDERED : 0;
    if (x.low > x.high || y.low > y.high)
        return orders;
    if (call->op.floating & FLOAT_SAME)
        return orders | ORDER_EQ;
    return orders | (if_ordered & ((x.low < with_lower_zero(y.high) ? ORDER_LT : 0) |
                                   (y.low < with_lower_zero(x.high) ? ORDER_GT : 0) |
                                   (may_be_equal(a, b, x, y) ? ORDER_EQ : 0)));
}

static range outcomes(const op_call *call, ordering if_ordered)
{
    ordering possible = possible_orders(call, if_ordered), accepted = op_float_ordering(call->op.code);
    /* Whoever knew the result could drop the comparison, and its exception with it. */
    if (possible & ORDER_UNORDERED && call->op.floating & FLOAT_RAISES)
        possible = 0;
    if (call->op.floating & FLOAT_IGNORES_NAN)
        possible &= ORDER_ANY;
    return range_truth(call->op.type, !possible || possible & ~accepted, !possible || possible & accepted);
}

range unordered_forward(const op_call *call)
{
    return outcomes(call, ORDER_ANY);
}

range unordered_linked(const op_call *call, op_link link)
{
    return link.order == ORDER_ANY ? range_full(call->op.type) : outcomes(call, link.order);
}

static bool may_be_true(const range *truth)
{
    return !range_is_single(truth) || !range_contains_zero(truth);
}

range unordered_backward(const op_call *call, const range *result, unsigned operand)
{
    const range *other = call->operand[!operand];
    ordering accepted = op_float_ordering(call->op.code);
    ordering order = (may_be_true(result) ? accepted : 0) |
                     (range_contains_zero(result) ? accepted ^ (ORDER_ANY | ORDER_UNORDERED) : 0);
    /* Where NaNs are promised away, the compiled test may let one go either way. */
    bool passes_nan = order & ORDER_UNORDERED || call->op.floating & FLOAT_IGNORES_NAN;
    bool is_same = call->op.floating & FLOAT_SAME;
    if (passes_nan && !is_same && reals_may_be_nan(other))
        return *call->operand[operand];
    order = operand ? ordering_swapped(order) : order;
    span all = {real_negate(real_infinity(other->type)), real_infinity(other->type)},
         limits = reals_hull(other);
    range_builder out;
    builder_start(&out, other->type);
    if (passes_nan)
        builder_add_nans(&out);
    if (is_same && order & ORDER_EQ)
        builder_add_span(&out, all);
    if (is_same || limits.low > limits.high)
        return builder_finish(&out);
    if (order & ORDER_LT)
        builder_add_span(&out, (span){all.low, with_lower_zero(limits.high) - 1});
    if (order & ORDER_GT)
        builder_add_span(&out, (span){with_upper_zero(limits.low) + 1, all.high});
    if (order & ORDER_EQ) {
        range equals = equals_of(other);
        builder_add_range(&out, &equals);
    }
    return builder_finish(&out);
}

static range signed_operand(const op_call *call, const range *values)
{
    return call->op.floating & FLOAT_EITHER_ZERO ? reals_with_either_zero(values) : *values;
}

/* A set sign bit gives some value other than zero. */
range signbit_forward(const op_call *call)
{
    range values = signed_operand(call, call->operand[0]);
    if (range_is_nonnegative(&values))
        return range_single(call->op.type, number_of(0));
    return number_is_negative(range_max(&values)) ? range_nonzero_of(call->op.type)
                                                  : range_full(call->op.type);
}

range signbit_backward(const op_call *call, const range *result, unsigned operand)
{
    int_type format = call->operand[0]->type;
    range values = range_between(format, may_be_true(result) ? type_min(format) : number_of(PLUS_ZERO),
                                 range_contains_zero(result) ? type_max(format) : number_of(MINUS_ZERO));
    return signed_operand(call, &values);
}
