/* And, or, xor and not. Within one sign, bit patterns are ordered like their values. */
#include "op/rules.h"

typedef struct {
    u128 low, high;
} span;

static span inverted(span a)
{
    return (span){~a.high, ~a.low};
}

/* The bits at and below the highest in which the bounds differ. */
static u128 free_bits(span a)
{
    return low_mask(bit_length(a.low ^ a.high));
}

static span or_span(span a, span b)
{
    /* Least: raise one operand to the highest bit that the other supplies anyway, clearing all below. */
    u128 raise_a = ~a.low & b.low & free_bits(a), raise_b = ~b.low & a.low & free_bits(b);
    u128 cleared = low_mask(bit_length(raise_a | raise_b)) >> 1;
    u128 low = raise_a > raise_b ? (a.low & ~cleared) | b.low : a.low | (b.low & ~cleared);
    /* Greatest: where both supply a bit, one can give it up for all the bits below. */
    u128 filled = low_mask(bit_length(a.high & b.high & (free_bits(a) | free_bits(b)))) >> 1;
    return (span){low, a.high | b.high | filled};
}

static span and_span(span a, span b)
{
    return inverted(or_span(inverted(a), inverted(b)));
}

static span xor_span(span a, span b)
{
    span left = and_span(a, inverted(b)), right = and_span(inverted(a), b);
    return (span){left.low | right.low, or_span((span){0, left.high}, (span){0, right.high}).high};
}

static range by_spans(const range *a, const range *b, span (*combine)(span, span), known_bits bits)
{
    range_piece x[MAX_PIECES], y[MAX_PIECES];
    unsigned x_count = range_split(a, x), y_count = range_split(b, y);
    u128 mask = type_mask(a->type), sign = type_sign(a->type);
    range_builder out;
    builder_start(&out, a->type);
    for (unsigned i = 0; i < x_count; i++)
        for (unsigned j = 0; j < y_count; j++) {
            span both = combine((span){x[i].low.low & mask, x[i].high.low & mask},
                                (span){y[j].low.low & mask, y[j].high.low & mask});
            if (((both.low ^ both.high) & sign))
                builder_add_ordinals(&out, 0, mask, 1);
            else
                builder_add_ordinals(&out, (both.low & mask) ^ sign, (both.high & mask) ^ sign, 1);
        }
    builder_require_bits(&out, bits);
    return builder_finish(&out);
}

static range not_of(const range *a)
{
    u128 mask = type_mask(a->type);
    range_builder out;
    builder_start(&out, a->type);
    for (unsigned i = a->count; i--;)
        builder_add_ordinals(&out, mask - a->part[i].last, mask - a->part[i].first, a->stride);
    builder_require_bits(&out, bits_not(a->bits));
    return builder_finish(&out);
}

/* n if the set is just 2^n - 1, so that masking with it truncates; else zero. */
static unsigned truncation_width(const range *mask)
{
    u128 ones = mask->bits.ones;
    return range_is_single(mask) && !(ones & (ones + 1)) ? bit_length(ones) : 0;
}

static range and_of(const range *a, const range *b)
{
    range result =
        by_spans(a, b, and_span, bits_of(a->bits.zeros | b->bits.zeros, a->bits.ones & b->bits.ones));
    unsigned width = truncation_width(b);
    if (!width)
        return result;
    range low = range_convert(a, type_of(width, false));
    low = range_convert(&low, a->type);
    return range_meet(&result, &low);
}

static range and_solve(const range *result, const range *known, const range *other)
{
    int_type type = known->type, unsigned_type = type_of(type.bits, false);
    unsigned width = truncation_width(other);
    if (width) {
        range possible = range_from_bits(type, bits_of(other->bits.zeros, 0));
        range low = range_meet(result, &possible);
        low = range_convert(&low, type_of(width, false));
        return range_unconvert(&low, known);
    }
    /* An operand has the result's bits, and beyond them only those that the other may clear. */
    range patterns = range_convert(result, unsigned_type);
    number cleared = number_unsigned(type_mask(type) & ~other->bits.ones & ~known->bits.zeros);
    range_builder out;
    builder_start(&out, unsigned_type);
    for (unsigned i = 0; i < patterns.count; i++) {
        range_piece piece = range_interval(&patterns, i);
        builder_add_between(&out, piece.low, number_add(piece.high, cleared));
    }
    builder_require_bits(&out, bits_of(result->bits.zeros & other->bits.ones, result->bits.ones));
    patterns = builder_finish(&out);
    return range_convert(&patterns, type);
}

static range xor_of(const range *a, const range *b)
{
    u128 known = (a->bits.zeros | a->bits.ones) & (b->bits.zeros | b->bits.ones);
    return by_spans(a, b, xor_span, bits_from(a->bits.ones ^ b->bits.ones, known));
}

bool and_evaluate(operation op, const number *x, number *result)
{
    *result = number_unsigned(x[0].low & x[1].low);
    return true;
}

range and_forward(const op_call *call)
{
    return and_of(call->operand[0], call->operand[1]);
}

range and_backward(const op_call *call, const range *result, unsigned operand)
{
    return and_solve(result, call->operand[operand], call->operand[!operand]);
}

bool and_linear(const op_call *call, op_term *sum)
{
    sum->operand[0] = 1;
    return (call->operand[0]->bits.zeros | call->operand[1]->bits.ones) == type_mask(call->op.type);
}

/* x - (x & y) = x & ~y, which lies between zero and whichever of x and ~y is not negative. */
void and_relate(const op_call *call, const range *result, op_relations *out)
{
    for (unsigned i = 0; i < 2; i++) {
        const range *x = call->operand[i], *y = call->operand[!i];
        if (!range_is_nonnegative(x) && small_max(y) >= 0)
            continue;
        imply_for(out, i, -1, 1, 0, 0);
        imply_for(out, i, 1, -1, 0, (i128)(type_mask(x->type) & ~x->bits.zeros & ~y->bits.ones));
    }
    /* x & y = x + y - (x | y), which shows that rounding to a variable alignment loses less than it. */
    const range *x = call->operand[0], *y = call->operand[1];
    if (range_is_single(x) || range_is_single(y))
        return;
    if (small_max(x) < 0 || small_max(y) < 0)
        imply(out, 1, -1, -1, -1);
    else if (range_is_nonnegative(x) && range_is_nonnegative(y) &&
             (x->bits.ones | y->bits.ones) >> (x->type.bits - 1))
        imply(out, 1, -1, -1, (i128)type_mask(x->type));
}

bool or_evaluate(operation op, const number *x, number *result)
{
    *result = number_unsigned(x[0].low | x[1].low);
    return true;
}

range or_forward(const op_call *call)
{
    const range *a = call->operand[0], *b = call->operand[1];
    return by_spans(a, b, or_span, bits_of(a->bits.zeros & b->bits.zeros, a->bits.ones | b->bits.ones));
}

range or_backward(const op_call *call, const range *result, unsigned operand)
{
    range not_result = not_of(result), not_known = not_of(call->operand[operand]);
    range not_other = not_of(call->operand[!operand]);
    range solved = and_solve(&not_result, &not_known, &not_other);
    return not_of(&solved);
}

/* Operands that share no bit are added. */
bool disjoint_linear(const op_call *call, op_term *sum)
{
    sum->operand[0] = sum->operand[1] = 1;
    return (call->operand[0]->bits.zeros | call->operand[1]->bits.zeros) == type_mask(call->op.type);
}

/* (x | y) - x = y & ~x, which lies between zero and a y that is not negative. */
void or_relate(const op_call *call, const range *result, op_relations *out)
{
    for (unsigned i = 0; i < 2; i++)
        if (range_is_nonnegative(call->operand[!i]))
            imply_for(out, i, 1, -1, 0, 0);
    if (out->count)
        imply(out, -1, 1, 1, 0);
}

bool xor_evaluate(operation op, const number *x, number *result)
{
    *result = number_unsigned(x[0].low ^ x[1].low);
    return true;
}

range xor_forward(const op_call *call)
{
    return xor_of(call->operand[0], call->operand[1]);
}

range xor_backward(const op_call *call, const range *result, unsigned operand)
{
    return xor_of(result, call->operand[!operand]);
}

/* Flipping the bits of a y that is not negative moves x by at most y. */
void xor_relate(const op_call *call, const range *result, op_relations *out)
{
    for (unsigned i = 0; i < 2; i++)
        if (range_is_nonnegative(call->operand[!i]))
            imply_for(out, i, 1, -1, 1, 0);
    if (out->count)
        imply(out, -1, 1, 1, 0);
}

bool not_evaluate(operation op, const number *x, number *result)
{
    *result = number_unsigned(~x[0].low);
    return true;
}

range not_forward(const op_call *call)
{
    return not_of(call->operand[0]);
}

range not_backward(const op_call *call, const range *result, unsigned operand)
{
    return not_of(result);
}

bool not_linear(const op_call *call, op_term *sum)
{
    sum->operand[0] = sum->constant = -1;
    return true;
}
