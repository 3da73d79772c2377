/* Conversion, addition, subtraction, multiplication, negation and absolute value.
   Operands and result may all have different types. */
#include "op/rules.h"

static range_piece negated(range_piece a)
{
    return (range_piece){number_negate(a.high), number_negate(a.low), a.step};
}

static range_piece sum_of(range_piece a, range_piece b)
{
    return (range_piece){number_add(a.low, b.low), number_add(a.high, b.high),
                         common_divisor(a.step, b.step)};
}

static range_piece product_of(range_piece a, range_piece b)
{
    number corner[] = {number_mul(a.low, b.low), number_mul(a.low, b.high), number_mul(a.high, b.low),
                       number_mul(a.high, b.high)};
    range_piece out = {corner[0], corner[0], 1};
    for (unsigned i = 1; i < 4; i++) {
        out.low = number_min(out.low, corner[i]);
        out.high = number_max(out.high, corner[i]);
    }
    /* (a + i s) (b + j t) - a b = a j t + b i s + i j s t */
    u128 a_low = number_abs(a.low).low, b_low = number_abs(b.low).low;
    if ((a.step != 1 || b.step != 1) && !((a_low | b_low) >> 64))
        out.step = common_divisor(common_divisor(a_low * b.step, b_low * a.step), a.step * b.step);
    return out;
}

range_piece exact_bounds(op_code code, range_piece a, range_piece b)
{
    if (code == OP_NEGATE)
        return negated(a);
    if (code == OP_ADD || code == OP_SUB)
        return sum_of(a, code == OP_SUB ? negated(b) : b);
    return product_of(a, b);
}

static known_bits extended_bits(const range *r)
{
    return bits_extend(r->bits, r->type);
}

/* a + b or a - b, fitted into the type. */
static range combine(const range *a, const range *b, bool subtract, int_type type, bool wraps)
{
    range_builder out;
    builder_start(&out, type);
    for (unsigned i = 0; i < a->count; i++)
        for (unsigned j = 0; j < b->count; j++)
            builder_add(&out,
                        exact_bounds(subtract ? OP_SUB : OP_ADD, range_interval(a, i), range_interval(b, j)),
                        wraps);
    known_bits addend = subtract ? bits_not(extended_bits(b)) : extended_bits(b);
    builder_require_bits(&out, bits_add(extended_bits(a), addend, subtract));
    return builder_finish(&out);
}

/* The members of an operand that equal a + b or a - b: exactly, or modulo the result type if it can wrap. */
static range solve(const op_call *call, unsigned operand, const range *a, const range *b, bool subtract)
{
    const range *known = call->operand[operand];
    if (!call->op.wraps || op_always_fits(call))
        return combine(a, b, subtract, known->type, false);
    range image = combine(a, b, subtract, call->op.type, true);
    return range_unconvert(&image, known);
}

bool convert_evaluate(operation op, const number *x, number *result)
{
    *result = x[0];
    return true;
}

range convert_forward(const op_call *call)
{
    return range_convert(call->operand[0], call->op.type);
}

range convert_backward(const op_call *call, const range *result, unsigned operand)
{
    return range_unconvert(result, call->operand[operand]);
}

bool convert_linear(const op_call *call, op_term *sum)
{
    sum->operand[0] = 1;
    return true;
}

bool add_evaluate(operation op, const number *x, number *result)
{
    *result = number_add(x[0], x[1]);
    return true;
}

range add_forward(const op_call *call)
{
    return combine(call->operand[0], call->operand[1], false, call->op.type, call->op.wraps);
}

range add_backward(const op_call *call, const range *result, unsigned operand)
{
    return solve(call, operand, result, call->operand[!operand], true);
}

bool add_linear(const op_call *call, op_term *sum)
{
    sum->operand[0] = sum->operand[1] = 1;
    return true;
}

bool sub_evaluate(operation op, const number *x, number *result)
{
    *result = number_sub(x[0], x[1]);
    return true;
}

range sub_forward(const op_call *call)
{
    return combine(call->operand[0], call->operand[1], true, call->op.type, call->op.wraps);
}

range sub_backward(const op_call *call, const range *result, unsigned operand)
{
    if (operand == 0)
        return solve(call, 0, result, call->operand[1], false);
    return solve(call, 1, call->operand[0], result, true);
}

bool sub_linear(const op_call *call, op_term *sum)
{
    sum->operand[0] = 1;
    sum->operand[1] = -1;
    return true;
}

bool negate_evaluate(operation op, const number *x, number *result)
{
    *result = number_negate(x[0]);
    return true;
}

range negate_forward(const op_call *call)
{
    range zero = range_single(call->op.type, number_of(0));
    return combine(&zero, call->operand[0], true, call->op.type, call->op.wraps);
}

range negate_backward(const op_call *call, const range *result, unsigned operand)
{
    range zero = range_single(call->op.type, number_of(0));
    return solve(call, operand, &zero, result, true);
}

bool negate_linear(const op_call *call, op_term *sum)
{
    sum->operand[0] = -1;
    return true;
}

bool mul_evaluate(operation op, const number *x, number *result)
{
    *result = number_mul(x[0], x[1]);
    return true;
}

range mul_forward(const op_call *call)
{
    range_piece a[MAX_PIECES], b[MAX_PIECES];
    unsigned a_count = range_split(call->operand[0], a), b_count = range_split(call->operand[1], b);
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned i = 0; i < a_count; i++)
        for (unsigned j = 0; j < b_count; j++)
            builder_add(&out, product_of(a[i], b[j]), call->op.wraps);
    builder_require_bits(&out, bits_mul(extended_bits(call->operand[0]), extended_bits(call->operand[1])));
    return builder_finish(&out);
}

/* Adds the whole numbers among product / factor. The factor has one sign and is not zero. */
static void add_quotients(range_builder *out, range_piece product, range_piece factor)
{
    if (number_is_negative(factor.low)) {
        product = negated(product);
        factor = negated(factor);
    }
    number low =
        number_divide(product.low, number_is_negative(product.low) ? factor.low : factor.high, ROUND_UP);
    number high =
        number_divide(product.high, number_is_negative(product.high) ? factor.high : factor.low, ROUND_DOWN);
    builder_add_between(out, low, high);
}

range mul_backward(const op_call *call, const range *result, unsigned operand)
{
    const range *known = call->operand[operand], *other = call->operand[!operand];
    bool zero_result = range_contains_zero(result);
    if (call->op.wraps && !op_always_fits(call))
        return zero_result ? *known : range_without(known, number_of(0));
    if (zero_result && range_contains_zero(other))
        return *known;
    range factor = range_without(other, number_of(0));
    range_piece factors[MAX_PIECES];
    unsigned count = range_split(&factor, factors);
    range_builder out;
    builder_start(&out, known->type);
    for (unsigned j = 0; j < count; j++) {
        /* A set with too many intervals cannot lose zero. */
        if (number_is_zero(factors[j].low) && number_is_zero(factors[j].high))
            continue;
        if (number_is_zero(factors[j].low))
            factors[j].low = number_of(1);
        for (unsigned i = 0; i < result->count; i++)
            add_quotients(&out, range_interval(result, i), factors[j]);
    }
    return builder_finish(&out);
}

bool mul_linear(const op_call *call, op_term *sum)
{
    unsigned constant = range_is_single(call->operand[1]);
    sum->operand[!constant] = small_min(call->operand[constant]);
    return range_is_single(call->operand[constant]);
}

/* (a - p) (b - q) has a known sign where p and q are bounds of a and b. */
void mul_relate(const op_call *call, const range *result, op_relations *out)
{
    if (call->op.wraps && !op_always_fits(call))
        return;
    const range *a = call->operand[0], *b = call->operand[1];
    for (unsigned corner = 0; corner < 4; corner++) {
        i128 p = corner & 1 ? small_max(a) : small_min(a), q = corner & 2 ? small_max(b) : small_min(b);
        i128 sign = corner == 0 || corner == 3 ? 1 : -1, product;
        if (!__builtin_mul_overflow(p, sign * q, &product))
            imply(out, sign, -sign * q, -sign * p, product);
    }
}

bool abs_evaluate(operation op, const number *x, number *result)
{
    *result = number_abs(x[0]);
    return true;
}

range abs_forward(const op_call *call)
{
    range_piece pieces[MAX_PIECES];
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned i = range_split(call->operand[0], pieces); i--;)
        builder_add(&out, number_is_negative(pieces[i].low) ? negated(pieces[i]) : pieces[i], call->op.wraps);
    return builder_finish(&out);
}

range abs_backward(const op_call *call, const range *result, unsigned operand)
{
    int_type type = call->operand[operand]->type;
    if (call->op.wraps && result->type.bits < type.bits)
        return *call->operand[operand];
    /* Read as unsigned, a result as wide as the operand is the magnitude even where it wrapped. */
    range magnitudes = range_convert(result, type_of(result->type.bits, false));
    range_builder out;
    builder_start(&out, type);
    for (unsigned i = 0; i < magnitudes.count; i++) {
        builder_add(&out, range_interval(&magnitudes, i), false);
        builder_add(&out, negated(range_interval(&magnitudes, i)), false);
    }
    return builder_finish(&out);
}

void abs_relate(const op_call *call, const range *result, op_relations *out)
{
    const range *a = call->operand[0];
    if (call->op.wraps && !number_fits(number_max(number_abs(range_min(a)), range_max(a)), call->op.type))
        return;
    imply(out, 1, -1, 0, 0);
    imply(out, 1, 1, 0, 0);
    if (small_max(a) > 0 || small_min(a) == 0)
        out->cases[out->case_count++] = (op_term){.operand = {1}};
    if (small_min(a) < 0)
        out->cases[out->case_count++] = (op_term){.operand = {-1}};
}
