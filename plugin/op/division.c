/* Quotients and remainders under each rounding. A zero divisor gives no result. */
#include "op/rules.h"

static rounding rounding_of(operation op)
{
    return op_table[op.code].rounding;
}

bool divisor_is_valid(const op_call *call)
{
    return !range_contains_zero(call->operand[1]);
}

/* The divisor's pieces, each of one sign and without zero. */
static unsigned split_divisor(const op_call *call, range_piece pieces[MAX_PIECES])
{
    unsigned count = range_split(call->operand[1], pieces), kept = 0;
    for (unsigned i = 0; i < count; i++) {
        if (number_is_zero(pieces[i].high))
            continue;
        if (number_is_zero(pieces[i].low))
            pieces[i].low = number_unsigned(pieces[i].step);
        pieces[kept++] = pieces[i];
    }
    return kept;
}

static number greatest_magnitude(range_piece a)
{
    return number_max(number_abs(a.low), number_abs(a.high));
}

/* With the signs fixed, a quotient is monotonic in both operands. */
static range_piece quotients(range_piece a, range_piece b, rounding mode)
{
    bool falls_with_a = number_is_negative(b.low), falls_with_b = !number_is_negative(a.low);
    number low = number_divide(falls_with_a ? a.high : a.low, falls_with_b ? b.high : b.low, mode);
    number high = number_divide(falls_with_a ? a.low : a.high, falls_with_b ? b.low : b.high, mode);
    u128 divisor = number_abs(b.low).low;
    bool keeps_step = !b.step && a.step > divisor && !remainder_of(a.step, divisor);
    return (range_piece){low, high, keeps_step ? a.step / divisor : 1};
}

/* The remainders that the rounding can leave, from the signs and the divisor's magnitude alone. */
static range_piece leftovers(bool a_negative, range_piece b, rounding mode)
{
    number most = number_offset(greatest_magnitude(b), -1), zero = number_of(0);
    if (mode == ROUND_TO_NEAREST) {
        most = number_unsigned(greatest_magnitude(b).low / 2);
        return (range_piece){number_negate(most), most, 1};
    }
    bool negative = mode == ROUND_TO_ZERO ? a_negative : number_is_negative(b.low) == (mode == ROUND_DOWN);
    return negative ? (range_piece){number_negate(most), zero, 1} : (range_piece){zero, most, 1};
}

bool div_evaluate(operation op, const number *x, number *result)
{
    if (number_is_zero(x[1]))
        return false;
    *result = number_divide(x[0], x[1], rounding_of(op));
    return op.code != OP_DIV_EXACT || number_equal(number_mul(*result, x[1]), x[0]);
}

range div_forward(const op_call *call)
{
    range_piece a[MAX_PIECES], b[MAX_PIECES];
    unsigned a_count = range_split(call->operand[0], a), b_count = split_divisor(call, b);
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned i = 0; i < a_count; i++)
        for (unsigned j = 0; j < b_count; j++)
            builder_add(&out, quotients(a[i], b[j], rounding_of(call->op)), call->op.wraps);
    range result = builder_finish(&out);
    if (call->op.code == OP_DIV_EXACT && !range_contains_zero(call->operand[0]))
        return range_without(&result, number_of(0));
    return result;
}

range div_backward_dividend(const op_call *call, const range *result, unsigned operand)
{
    range_piece q[MAX_PIECES], b[MAX_PIECES];
    unsigned q_count = range_split(result, q), b_count = split_divisor(call, b);
    int_type type = call->operand[0]->type;
    range_builder out;
    builder_start(&out, type);
    for (unsigned i = 0; i < q_count; i++)
        for (unsigned j = 0; j < b_count; j++) {
            range_piece a = exact_bounds(OP_MUL, q[i], b[j]);
            if (call->op.code != OP_DIV_EXACT) {
                /* A huge product is known only to be at least 2^128, and a remainder can undo that much. */
                a.low = number_min(a.low, number_offset(number_unsigned(~(u128)0), 1));
                /* Under truncation a dividend has the sign of the product, unless that is zero. */
                bool may_be_negative = !number_less(number_of(0), a.low);
                a.low = number_add(a.low, leftovers(may_be_negative, b[j], rounding_of(call->op)).low);
                a.high = number_add(a.high,
                                    leftovers(number_is_negative(a.high), b[j], rounding_of(call->op)).high);
                a.step = 1;
            }
            builder_add(&out, a, false);
        }
    if (call->op.wraps && type.is_signed && range_contains(result, type_min(type)))
        builder_add_between(&out, type_min(type), type_min(type));
    return builder_finish(&out);
}

void div_relate(const op_call *call, const range *result, op_relations *out)
{
    const range *a = call->operand[0], *b = call->operand[1];
    if (!range_is_nonnegative(b) || !small_max(b))
        return;
    i128 least = small_min(b) ? small_min(b) : 1;
    bool truncates = rounding_of(call->op) == ROUND_TO_ZERO, floors = rounding_of(call->op) == ROUND_DOWN;
    if (small_min(a) > 0 && least > 1 && (truncates || floors))
        imply(out, -1, 1, 0, -1);
    if (!range_is_single(b)) {
        if (range_is_nonnegative(a) && (truncates || floors))
            imply(out, -least, 1, 0, 0);
        else if (small_max(a) <= 0 && truncates)
            imply(out, least, -1, 0, 0);
        return;
    }
    i128 below = 0, above = 0;
    if (call->op.code != OP_DIV_EXACT) {
        below = (i128)leftovers(small_min(a) < 0, range_hull(b), rounding_of(call->op)).low.low;
        above = (i128)leftovers(small_max(a) <= 0, range_hull(b), rounding_of(call->op)).high.low;
    }
    imply(out, -least, 1, 0, -below);
    imply(out, least, -1, 0, above);
}

bool rem_evaluate(operation op, const number *x, number *result)
{
    if (number_is_zero(x[1]))
        return false;
    rounding mode = rounding_of(op);
    u128 divisor = number_abs(x[1]).low, rest = remainder_of(number_abs(x[0]).low, divisor);
    bool away = !number_equal(number_divide(x[0], x[1], mode), number_divide(x[0], x[1], ROUND_TO_ZERO));
    *result = number_unsigned(away ? divisor - rest : rest);
    if (number_is_negative(x[0]) != away)
        *result = number_negate(*result);
    return true;
}

/* What divides every member. */
static u128 common_factor(range_piece a)
{
    return common_divisor(a.step, number_abs(a.low).low);
}

/* Adds the values of the piece that lie within the bounds. */
static void add_within(range_builder *out, range_piece piece, range_piece bounds, bool wraps)
{
    if (number_less(piece.low, bounds.low)) {
        u128 skipped = piece.step ? number_residue(number_sub(piece.low, bounds.low), piece.step) : 0;
        piece.low = number_add(bounds.low, number_unsigned(skipped));
    }
    piece.high = number_min(piece.high, bounds.high);
    builder_add(out, piece, wraps);
}

static void add_remainders(range_builder *out, range_piece a, range_piece b, operation op)
{
    rounding mode = rounding_of(op);
    range_piece q = quotients(a, b, mode), bounds = leftovers(number_is_negative(a.low), b, mode);
    if (number_less(number_sub(q.high, q.low), number_of(3))) {
        for (number each = q.low; !number_less(q.high, each); each = number_offset(each, 1)) {
            range_piece taken = exact_bounds(OP_MUL, (range_piece){each, each, 0}, b);
            if (number_is_huge(taken.low) || number_is_huge(taken.high))
                builder_add(out, bounds, op.wraps);
            else
                add_within(out, exact_bounds(OP_SUB, a, taken), bounds, op.wraps);
        }
        return;
    }
    if (mode == ROUND_TO_ZERO) {
        bounds.low = number_max(bounds.low, number_min(a.low, number_of(0)));
        bounds.high = number_min(bounds.high, number_max(a.high, number_of(0)));
    }
    /* A remainder differs from its dividend by a multiple of the divisor. */
    bounds.step = common_divisor(a.step, common_factor(b));
    bounds.low =
        number_add(bounds.low, number_unsigned(number_residue(number_sub(a.low, bounds.low), bounds.step)));
    builder_add(out, bounds, op.wraps);
}

range rem_forward(const op_call *call)
{
    range_piece a[MAX_PIECES], b[MAX_PIECES];
    unsigned a_count = range_split(call->operand[0], a), b_count = split_divisor(call, b);
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned i = 0; i < a_count; i++)
        for (unsigned j = 0; j < b_count; j++)
            add_remainders(&out, a[i], b[j], call->op);
    return builder_finish(&out);
}

/* In an unsigned type, rounding up leaves a negative remainder, which wraps. */
static bool remainder_may_wrap(operation op)
{
    return op.wraps && !op.type.is_signed &&
           (rounding_of(op) == ROUND_UP || rounding_of(op) == ROUND_TO_NEAREST);
}

range rem_backward_dividend(const op_call *call, const range *result, unsigned operand)
{
    const range *a = call->operand[0];
    if (remainder_may_wrap(call->op))
        return *a;
    number low = range_min(a), high = range_max(a);
    if (rounding_of(call->op) == ROUND_TO_ZERO) {
        if (number_less(number_of(0), range_min(result)))
            low = range_min(result);
        if (number_is_negative(range_max(result)))
            high = range_max(result);
    }
    range_builder out;
    builder_start(&out, a->type);
    builder_add_between(&out, low, high);
    u128 modulus = common_divisor(range_step(result), common_factor(range_hull(call->operand[1])));
    builder_require_congruent(&out, range_min(result), modulus);
    return builder_finish(&out);
}

range rem_backward_divisor(const op_call *call, const range *result, unsigned operand)
{
    const range *b = call->operand[1];
    if (remainder_may_wrap(call->op))
        return *b;
    range_piece pieces[MAX_PIECES];
    number least = number_abs(range_min(result));
    for (unsigned i = range_split(result, pieces); i--;)
        least = number_min(least, number_min(number_abs(pieces[i].low), number_abs(pieces[i].high)));
    range too_small = range_between(b->type, number_negate(least), least);
    return range_complement(&too_small);
}

void rem_relate(const op_call *call, const range *result, op_relations *out)
{
    const range *a = call->operand[0], *b = call->operand[1];
    if (remainder_may_wrap(call->op))
        return;
    if (range_is_nonnegative(b) || small_max(b) <= 0) {
        i128 sign = range_is_nonnegative(b) ? 1 : -1;
        imply(out, -1, 0, sign, -1);
        imply(out, 1, 0, sign, -1);
    }
    if (rounding_of(call->op) != ROUND_TO_ZERO)
        return;
    if (range_is_nonnegative(a))
        imply(out, -1, 1, 0, 0);
    else if (small_max(a) <= 0)
        imply(out, 1, -1, 0, 0);
}
