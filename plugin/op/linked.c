/* What a result can be when more is known of its operands than their ranges. */
#include "op/rules.h"

/* If a >= b then a - b is exact and not negative; if a < b it is negative, unless it wraps. */
static range ordered_difference(op_call call, ordering order)
{
    int_type type = call.op.type;
    bool same_types = type_equal(type, call.operand[0]->type) && type_equal(type, call.operand[1]->type);
    bool cannot_wrap = same_types && !type.is_signed && !(order & ORDER_LT), differ = !(order & ORDER_EQ);
    if (call.op.wraps && !cannot_wrap && !(call.op.code == OP_SUB && op_always_fits(&call)))
        return same_types && differ ? range_nonzero_of(type) : range_full(type);
    call.op.wraps = false;
    range signs = range_between(type, order & ORDER_LT ? type_min(type) : number_of(differ),
                                order & ORDER_GT ? type_max(type) : number_of(-differ));
    range nonzero = range_nonzero_of(type), exact = op_forward(&call);
    if (differ)
        signs = range_meet(&signs, &nonzero);
    range both = range_meet(&signs, &exact);
    return range_is_empty(&both) ? range_full(type) : both;
}

range sub_linked(const op_call *call, op_link link)
{
    range any = range_full(call->op.type);
    /* x - x % k is a multiple of k. */
    if (link.modulus)
        return op_forward(&(op_call){{.code = OP_MUL, .type = call->op.type}, {&any, link.modulus}});
    return link.order == ORDER_ANY ? any : ordered_difference(*call, link.order);
}

/* A square that does not wrap is not negative. */
range mul_linked(const op_call *call, op_link link)
{
    int_type type = call->op.type;
    return link.order == ORDER_EQ && !call->op.wraps ? range_between(type, number_of(0), type_max(type))
                                                     : range_full(type);
}
