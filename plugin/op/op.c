/* What is the same for every row: empty and invalid operands, and trying small sets member by member. */
#include "op/rules.h"

/* With this few, operands are tried member by member, which is exact; with more, the rule answers. */
enum { TRIED_COMBINATIONS = 24 };

const char *op_name(op_code code)
{
    return op_table[code].name;
}

unsigned op_arity(op_code code)
{
    return op_table[code].arity;
}

bool op_wraps(operation op)
{
    return op.wraps || op_table[op.code].flags & ROW_MODULAR;
}

bool op_is_division(op_code code)
{
    return op_table[code].forward == div_forward;
}

bool op_is_remainder(op_code code)
{
    return op_table[code].forward == rem_forward;
}

bool op_may_be_linear(op_code code)
{
    return op_table[code].linear;
}

bool op_has_cases(op_code code)
{
    relation_rule *relate = op_table[code].relate;
    return relate == extreme_relate || relate == select_relate || relate == abs_relate;
}

bool op_can_be_evaluated(op_code code)
{
    return op_table[code].evaluate;
}

unsigned op_links_used(op_code code)
{
    return op_table[code].links;
}

ordering op_ordering(op_code code)
{
    return op_table[code].order;
}

op_code op_comparison(ordering order)
{
    op_code code = OP_LT;
    while (op_table[code].order != order)
        code++;
    return code;
}

bool op_evaluate(operation op, const number *operands, number *result)
{
    evaluate_rule *evaluate = op_table[op.code].evaluate;
    number exact;
    if (!evaluate || !evaluate(op, operands, &exact))
        return false;
    *result = number_from_bits(op.type, exact.low);
    return number_equal(*result, exact) || op_wraps(op);
}

static bool has_empty_operand(const op_call *call)
{
    for (unsigned i = 0; i < op_arity(call->op.code); i++)
        if (range_is_empty(call->operand[i]))
            return true;
    return false;
}

static bool may_be_invalid(const op_call *call)
{
    validity_rule *is_valid = op_table[call->op.code].is_valid;
    return is_valid && !is_valid(call);
}

static bool may_give_anything(const op_call *call)
{
    return call->op.lenient && may_be_invalid(call);
}

typedef struct {
    unsigned count;
    struct {
        number operand[MAX_OPERANDS], result;
        bool defined;
    } row[TRIED_COMBINATIONS];
} trials;

/* Evaluates every combination of operands, if there are few. */
static bool try_all(const op_call *call, trials *out)
{
    unsigned arity = op_arity(call->op.code), sizes[MAX_OPERANDS];
    uint64_t combinations = 1;
    for (unsigned i = 0; i < arity; i++)
        if ((combinations *= range_size(call->operand[i])) > TRIED_COMBINATIONS)
            return false;
    if (!op_table[call->op.code].evaluate)
        return false;
    number members[MAX_OPERANDS][TRIED_COMBINATIONS];
    out->count = 1;
    for (unsigned i = 0; i < arity; i++)
        out->count *= sizes[i] = range_members(call->operand[i], members[i]);
    for (unsigned n = 0; n < out->count; n++) {
        for (unsigned i = 0, rest = n; i < arity; rest /= sizes[i++])
            out->row[n].operand[i] = members[i][rest % sizes[i]];
        out->row[n].defined = op_evaluate(call->op, out->row[n].operand, &out->row[n].result);
    }
    return true;
}

static void add_member(range_builder *out, number value)
{
    u128 ordinal = ordinal_of(out->type, value);
    builder_add_ordinals(out, ordinal, ordinal, 0);
}

static range defined_results(const op_call *call)
{
    trials all;
    if (!try_all(call, &all))
        return op_table[call->op.code].forward(call);
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned n = 0; n < all.count; n++)
        if (all.row[n].defined)
            add_member(&out, all.row[n].result);
    return builder_finish(&out);
}

range op_forward(const op_call *call)
{
    if (has_empty_operand(call))
        return range_empty(call->op.type);
    if (may_give_anything(call))
        return range_full(call->op.type);
    range result = defined_results(call);
    return range_is_empty(&result) ? range_full(call->op.type) : result;
}

range op_forward_linked(const op_call *call, op_link link)
{
    range result = op_forward(call);
    if (has_empty_operand(call))
        return result;
    range linked = op_table[call->op.code].linked(call, link);
    return range_is_full(&linked) ? result : range_is_full(&result) ? linked : range_meet(&result, &linked);
}

range op_backward(const op_call *call, const range *result, unsigned operand)
{
    const op_row *row = &op_table[call->op.code];
    const range *known = call->operand[operand];
    if (range_is_empty(result) || has_empty_operand(call))
        return range_empty(known->type);
    /* The last operand is the one that can be invalid, and a check of it must stay. */
    if (may_be_invalid(call) && (call->op.lenient || operand == row->arity - 1)) {
        if (call->op.lenient || row->arity == 2)
            return *known;
        range solved = row->backward[operand](call, result, operand),
              zero = range_single(known->type, number_of(0));
        solved = range_join(&solved, &zero);
        return range_meet(known, &solved);
    }
    trials all;
    if (try_all(call, &all)) {
        range_builder out;
        builder_start(&out, known->type);
        for (unsigned n = 0; n < all.count; n++)
            if (all.row[n].defined && range_contains(result, all.row[n].result))
                add_member(&out, all.row[n].operand[operand]);
        return builder_finish(&out);
    }
    if (!row->backward[operand])
        return *known;
    range solved = row->backward[operand](call, result, operand);
    return range_meet(known, &solved);
}

/* The add, subtract, multiply or negate that has the same exact result, or OP_COUNT. */
static op_code plain_arithmetic(op_code code)
{
    switch (code) {
    case OP_ADD:
    case OP_POINTER_PLUS:
    case OP_OBJECT_PLUS:
        return OP_ADD;
    case OP_SUB:
    case OP_POINTER_DIFF:
        return OP_SUB;
    case OP_MUL:
    case OP_WIDEN_MUL:
        return OP_MUL;
    default:
        return code == OP_NEGATE ? code : OP_COUNT;
    }
}

bool op_always_fits(const op_call *call)
{
    if (has_empty_operand(call))
        return true;
    if (op_table[call->op.code].forward == convert_forward)
        return range_fits(call->operand[0], call->op.type);
    op_code code = plain_arithmetic(call->op.code);
    if (code == OP_COUNT)
        return false;
    range_piece last = range_hull(call->operand[op_arity(call->op.code) - 1]);
    range_piece exact = exact_bounds(code, range_hull(call->operand[0]), last);
    return number_fits(exact.low, call->op.type) && number_fits(exact.high, call->op.type);
}

static bool has_relations(const op_call *call)
{
    for (unsigned i = 0; i < op_arity(call->op.code); i++)
        if (call->operand[i]->type.bits > 64 || type_is_float(call->operand[i]->type))
            return false;
    return call->op.type.bits <= 64 && !has_empty_operand(call) && !may_give_anything(call);
}

bool op_linear(const op_call *call, op_term *sum)
{
    linear_rule *linear = op_table[call->op.code].linear;
    *sum = (op_term){0};
    return linear && has_relations(call) && linear(call, sum);
}

void op_relate(const op_call *call, const range *result, op_relations *out)
{
    relation_rule *relate = op_table[call->op.code].relate;
    out->count = out->case_count = 0;
    if (relate && !range_is_empty(result) && has_relations(call))
        relate(call, result, out);
}
