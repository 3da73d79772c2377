/* The flag of __builtin_*_overflow: whether the exact result lies outside op.subject. */
#include "op/rules.h"

/* The same operands under the plain operation, with overflow undefined. */
static op_call arithmetic_of(const op_call *call)
{
    op_code code = call->op.code == OP_ADD_OVERFLOWS   ? OP_ADD
                   : call->op.code == OP_SUB_OVERFLOWS ? OP_SUB
                                                       : OP_MUL;
    return (op_call){{.code = code, .type = call->op.subject}, {call->operand[0], call->operand[1]}};
}

bool overflows_evaluate(operation op, const number *x, number *result)
{
    number ignored;
    *result = number_of(!op_evaluate(arithmetic_of(&(op_call){.op = op}).op, x, &ignored));
    return true;
}

range overflows_forward(const op_call *call)
{
    op_call plain = arithmetic_of(call);
    range fitting = op_table[plain.op.code].forward(&plain);
    return range_truth(call->op.type, !range_is_empty(&fitting), !op_always_fits(&plain));
}

/* The values of an operand that fit whatever the other is: those that fit at both its ends. */
static range always_fitting(const op_call *plain, unsigned operand)
{
    range all = range_full(plain->op.type), safe = range_full(plain->operand[operand]->type);
    const range *other = plain->operand[!operand];
    for (unsigned end = 0; end < 2; end++) {
        range bound = range_single(other->type, end ? range_max(other) : range_min(other));
        op_call fixed = *plain;
        fixed.operand[operand] = &safe;
        fixed.operand[!operand] = &bound;
        range fitting = op_backward(&fixed, &all, operand);
        /* The backward rule gives a superset, so what is kept must be tested. */
        fixed.operand[operand] = &fitting;
        if (!op_always_fits(&fixed))
            return range_empty(safe.type);
        safe = fitting;
    }
    return safe;
}

range overflows_backward(const op_call *call, const range *result, unsigned operand)
{
    op_call plain = arithmetic_of(call);
    if (!range_contains_zero(result)) {
        range safe = always_fitting(&plain, operand);
        return range_complement(&safe);
    }
    range all = range_full(plain.op.type);
    return range_is_single(result) ? op_backward(&plain, &all, operand) : *call->operand[operand];
}

void overflows_relate(const op_call *call, const range *result, op_relations *out)
{
    op_call plain = arithmetic_of(call);
    op_term sum;
    if (!range_is_single(result) || !range_contains_zero(result) || !op_linear(&plain, &sum))
        return;
    imply(out, 0, sum.operand[0], sum.operand[1], -(i128)type_min(plain.op.type).low);
    imply(out, 0, -sum.operand[0], -sum.operand[1], (i128)type_max(plain.op.type).low);
}
