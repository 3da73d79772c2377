/* Addresses, and the C library's functions of one character. library/ has its others. */
#include "op/rules.h"

bool pointer_plus_evaluate(operation op, const number *x, number *result)
{
    *result = number_add(x[0], x[1]);
    return op.code != OP_OBJECT_PLUS || op.wraps || !number_is_zero(*result) || number_is_zero(x[0]);
}

/* Of an address only nullness and alignment are kept: where objects lie is the target's business. */
range pointer_plus_forward(const op_call *call)
{
    const range *base = call->operand[0], *offset = call->operand[1];
    known_bits sum = bits_add(base->bits, offset->bits, false);
    range result = range_from_bits(call->op.type, bits_within(sum, low_mask(bits_known_low(sum))));
    bool may_be_null = range_contains_zero(base) && range_contains_zero(offset);
    if (call->op.code == OP_POINTER_PLUS)
        may_be_null |= call->op.wraps || !range_is_nonnegative(offset);
    else
        may_be_null |= call->op.wraps;
    return may_be_null ? result : range_without(&result, number_of(0));
}

range pointer_plus_backward(const op_call *call, const range *result, unsigned operand)
{
    const range *base = call->operand[0], *offset = call->operand[1];
    known_bits difference = bits_add(result->bits, bits_not(offset->bits), true);
    range solved = range_from_bits(base->type, bits_within(difference, low_mask(bits_known_low(difference))));
    bool stays = range_is_single(offset) && range_contains_zero(offset);
    if (stays)
        return *result;
    bool is_null = range_is_single(result) && range_contains_zero(result);
    return is_null && call->op.code == OP_OBJECT_PLUS && !call->op.wraps ? *result : solved;
}

/* In every locale the ASCII letters of the other case are changed, except that Turkish may leave i and I. */
range change_case_forward(const op_call *call)
{
    int first = call->op.code == OP_TOUPPER ? 'a' : 'A';
    range changed = range_between(call->op.type, number_of(first), number_of(first + 'z' - 'a'));
    changed = range_without(&changed, number_of(first + 'i' - 'a'));
    return range_complement(&changed);
}
