/* Shifts, rotates and byte swaps. A count below zero or from the width up gives no result. */
#include "op/rules.h"

/* A shift with more possible counts says nothing about its count. */
enum { TRIED_COUNTS = 64 };

static bool is_count(operation op, number count)
{
    return !count.high && count.low < op.type.bits;
}

bool count_is_valid(const op_call *call)
{
    return is_count(call->op, range_min(call->operand[1])) && is_count(call->op, range_max(call->operand[1]));
}

/* Lists the valid counts. Returns how many. */
static unsigned valid_counts(const op_call *call, number counts[MAX_BITS])
{
    range valid = range_clip(call->operand[1], number_of(0), number_of(call->op.type.bits - 1));
    return range_members(&valid, counts);
}

static number power_of_two(unsigned exponent)
{
    return number_unsigned((u128)1 << exponent);
}

static number shifted_right(number x, unsigned count)
{
    x.low = number_is_negative(x) ? ~(~x.low >> count) : x.low >> count;
    return x;
}

static range_piece scaled(range_piece a, unsigned count)
{
    number factor = power_of_two(count);
    u128 step = bit_length(a.step) + count <= MAX_BITS ? a.step << count : 1;
    return (range_piece){number_mul(a.low, factor), number_mul(a.high, factor), step};
}

bool shift_left_evaluate(operation op, const number *x, number *result)
{
    if (!is_count(op, x[1]))
        return false;
    *result = number_unsigned(x[0].low << x[1].low);
    return true;
}

range shift_left_forward(const op_call *call)
{
    const range *a = call->operand[0];
    number counts[MAX_BITS];
    known_bits bits = bits_impossible();
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned n = valid_counts(call, counts); n--;) {
        unsigned count = (unsigned)counts[n].low;
        for (unsigned i = 0; i < a->count; i++)
            builder_add(&out, scaled(range_interval(a, i), count), true);
        bits = bits_join(bits, bits_of(a->bits.zeros << count | low_mask(count), a->bits.ones << count));
    }
    builder_require_bits(&out, bits);
    return builder_finish(&out);
}

/* The results of an arithmetic shift right by one count, added to the builder. Returns their bits. */
static known_bits add_shifted_right(range_builder *out, const range *a, unsigned count)
{
    for (unsigned i = 0; i < a->count; i++) {
        range_piece piece = range_interval(a, i);
        u128 step = trailing_zeros(piece.step) >= count ? piece.step >> count : 1;
        builder_add(out,
                    (range_piece){shifted_right(piece.low, count), shifted_right(piece.high, count), step},
                    false);
    }
    return bits_of(a->bits.zeros >> count, a->bits.ones >> count);
}

range shift_left_backward(const op_call *call, const range *result, unsigned operand)
{
    const range *a = call->operand[0];
    if (!range_is_single(call->operand[1]) || !count_is_valid(call))
        return range_contains_zero(result) ? *a : range_without(a, number_of(0));
    /* The result shows the operand's low bits. */
    unsigned count = (unsigned)range_min(call->operand[1]).low;
    range multiples = range_from_bits(result->type, bits_of(low_mask(count), 0));
    multiples = range_meet(&multiples, result);
    range_builder out;
    builder_start(&out, type_of(result->type.bits - count, result->type.is_signed));
    builder_require_bits(&out, add_shifted_right(&out, &multiples, count));
    range low = builder_finish(&out);
    return range_unconvert(&low, a);
}

bool shift_left_linear(const op_call *call, op_term *sum)
{
    if (!range_is_single(call->operand[1]) || !count_is_valid(call))
        return false;
    sum->operand[0] = (i128)1 << small_min(call->operand[1]);
    return true;
}

void shift_left_relate(const op_call *call, const range *result, op_relations *out)
{
    const range *a = call->operand[0], *count = call->operand[1];
    if (!count_is_valid(call) || !range_is_nonnegative(a) ||
        !number_fits(scaled(range_hull(a), (unsigned)small_max(count)).high, call->op.type))
        return;
    imply(out, 1, -((i128)1 << small_min(count)), 0, 0);
    imply(out, -1, (i128)1 << small_max(count), 0, 0);
}

bool shift_right_evaluate(operation op, const number *x, number *result)
{
    if (!is_count(op, x[1]))
        return false;
    *result = shifted_right(x[0], (unsigned)x[1].low);
    return true;
}

range shift_right_forward(const op_call *call)
{
    number counts[MAX_BITS];
    known_bits bits = bits_impossible();
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned n = valid_counts(call, counts); n--;)
        bits = bits_join(bits, add_shifted_right(&out, call->operand[0], (unsigned)counts[n].low));
    builder_require_bits(&out, bits);
    return builder_finish(&out);
}

range shift_right_backward(const op_call *call, const range *result, unsigned operand)
{
    number counts[MAX_BITS];
    known_bits bits = bits_impossible();
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned n = valid_counts(call, counts); n--;) {
        unsigned count = (unsigned)counts[n].low;
        number least = shifted_right(type_min(result->type), count),
               most = shifted_right(type_max(result->type), count);
        for (unsigned i = 0; i < result->count; i++) {
            range_piece piece = range_interval(result, i);
            piece = (range_piece){number_max(piece.low, least), number_min(piece.high, most), 1};
            if (number_less(piece.high, piece.low))
                continue;
            piece = scaled(piece, count);
            builder_add_between(&out, piece.low, number_add(piece.high, number_unsigned(low_mask(count))));
        }
        bits = bits_join(bits, bits_of(result->bits.zeros << count, result->bits.ones << count));
    }
    builder_require_bits(&out, bits);
    return builder_finish(&out);
}

void shift_right_relate(const op_call *call, const range *result, op_relations *out)
{
    const range *a = call->operand[0];
    range count = range_clip(call->operand[1], number_of(0), number_of(call->op.type.bits - 1));
    if (range_is_empty(&count))
        return;
    i128 least = (i128)1 << small_min(&count);
    if (small_min(a) > 0 && least > 1)
        imply(out, -1, 1, 0, -1);
    if (range_is_single(&count) || range_is_nonnegative(a))
        imply(out, -least, 1, 0, 0);
    if (range_is_single(&count) || small_max(a) < 0)
        imply(out, least, -1, 0, least - 1);
}

range count_backward(const op_call *call, const range *result, unsigned operand)
{
    number counts[MAX_BITS];
    unsigned total = valid_counts(call, counts);
    if (total > TRIED_COUNTS || range_is_full(call->operand[0]))
        return *call->operand[1];
    range_builder out;
    builder_start(&out, call->operand[1]->type);
    for (unsigned n = 0; n < total; n++) {
        range count = range_single(out.type, counts[n]);
        op_call fixed = {call->op, {call->operand[0], &count}};
        range reached = op_table[call->op.code].forward(&fixed);
        reached = range_meet(&reached, result);
        if (!range_is_empty(&reached))
            builder_add_between(&out, counts[n], counts[n]);
    }
    return builder_finish(&out);
}

/* Where a rotate or a byte swap, or its inverse, puts the bits of the pattern. */
static u128 permuted(operation op, u128 pattern, unsigned count, bool inverse)
{
    unsigned bits = op.type.bits;
    u128 out = 0;
    pattern &= type_mask(op.type);
    if (op.code == OP_BSWAP) {
        for (unsigned at = 0; at < bits; at += 8)
            out = out << 8 | (pattern >> at & 0xff);
        return out;
    }
    if (!count)
        return pattern;
    unsigned left = (op.code == OP_ROTATE_LEFT) != inverse ? count : bits - count;
    return (pattern << left | pattern >> (bits - left)) & type_mask(op.type);
}

bool permute_evaluate(operation op, const number *x, number *result)
{
    if (op.code != OP_BSWAP && !is_count(op, x[1]))
        return false;
    *result = number_unsigned(permuted(op, x[0].low, op.code == OP_BSWAP ? 0 : (unsigned)x[1].low, false));
    return true;
}

static range permute(const op_call *call, const range *a, bool inverse)
{
    number counts[MAX_BITS];
    counts[0] = number_of(0);
    known_bits bits = bits_impossible();
    for (unsigned n = call->op.code == OP_BSWAP ? 1 : valid_counts(call, counts); n--;) {
        unsigned count = (unsigned)counts[n].low;
        bits = bits_join(bits, bits_of(permuted(call->op, a->bits.zeros, count, inverse),
                                       permuted(call->op, a->bits.ones, count, inverse)));
    }
    range result = range_from_bits(call->op.type, bits);
    return range_contains_zero(a) ? result : range_without(&result, number_of(0));
}

range permute_forward(const op_call *call)
{
    return permute(call, call->operand[0], false);
}

range permute_backward(const op_call *call, const range *result, unsigned operand)
{
    return permute(call, result, true);
}
