/* Operations that count bits. They read their operand as a pattern of op.subject's width. */
#include "op/rules.h"

static range patterns_of(const op_call *call)
{
    return range_convert(call->operand[0], type_of(call->op.subject.bits, false));
}

bool counted_is_valid(const op_call *call)
{
    return call->op.wraps || !range_contains_zero(call->operand[0]);
}

bool count_evaluate(operation op, const number *x, number *result)
{
    unsigned bits = op.subject.bits, count;
    u128 mask = low_mask(bits), pattern = x[0].low & mask;
    switch (op.code) {
    case OP_POPCOUNT:
    case OP_PARITY:
        count = count_ones(pattern) & (op.code == OP_PARITY ? 1 : ~0U);
        break;
    case OP_FFS:
        count = pattern ? trailing_zeros(pattern) + 1 : 0;
        break;
    case OP_CLRSB:
        count = bits - 1 - bit_length(pattern > mask >> 1 ? ~pattern & mask : pattern);
        break;
    default:
        if (!pattern && !op.wraps)
            return false;
        count = !pattern ? bits : op.code == OP_CLZ ? bits - bit_length(pattern) : trailing_zeros(pattern);
    }
    *result = number_of(count);
    return true;
}

static void add_count_of(range_builder *out, operation op, number pattern)
{
    number count;
    if (count_evaluate(op, &pattern, &count))
        builder_add_between(out, count, count);
}

range popcount_forward(const op_call *call)
{
    range patterns = patterns_of(call);
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned i = 0; i < patterns.count; i++) {
        u128 low = patterns.part[i].first, high = patterns.part[i].last;
        unsigned width = bit_length(low ^ high), shared = count_ones(low & ~low_mask(width));
        /* Below the shared bits: all zeros only at the low end, all ones only at the high end. */
        unsigned least = shared + !!(low & low_mask(width)),
                 most = shared + width - !!(~high & low_mask(width));
        unsigned certain = count_ones(patterns.bits.ones),
                 possible = patterns.type.bits - count_ones(patterns.bits.zeros);
        builder_add_between(&out, number_of(least > certain ? least : certain),
                            number_of(most < possible ? most : possible));
    }
    return builder_finish(&out);
}

range parity_forward(const op_call *call)
{
    return range_between(call->op.type, number_of(0), number_of(1));
}

/* A count of n ones needs a pattern of at least 2^n - 1; so does a parity of n. */
range popcount_backward(const op_call *call, const range *result, unsigned operand)
{
    int_type type = type_of(call->op.subject.bits, false);
    range counts = range_clip(result, number_of(0), number_of(type.bits));
    if (range_is_empty(&counts))
        return range_empty(call->operand[0]->type);
    unsigned most = call->op.code == OP_PARITY ? type.bits : (unsigned)range_max(&counts).low;
    range patterns = range_between(type, number_unsigned(low_mask((unsigned)range_min(&counts).low)),
                                   number_unsigned(type_mask(type) & ~low_mask(type.bits - most)));
    return range_unconvert(&patterns, call->operand[0]);
}

void popcount_relate(const op_call *call, const range *result, op_relations *out)
{
    if (range_is_nonnegative(call->operand[0]))
        imply(out, -1, 1, 0, 0);
}

range lowest_bit_forward(const op_call *call)
{
    range patterns = patterns_of(call);
    range_builder out;
    builder_start(&out, call->op.type);
    if (range_contains_zero(&patterns))
        add_count_of(&out, call->op, number_of(0));
    /* The lowest set bit is one that may be set, and not above one that must be. */
    for (unsigned bit = 0; bit < patterns.type.bits && bit <= trailing_zeros(patterns.bits.ones); bit++)
        if (!(patterns.bits.zeros >> bit & 1))
            add_count_of(&out, call->op, number_unsigned((u128)1 << bit));
    return builder_finish(&out);
}

/* Whether the pattern's count is among the results. */
static bool counts_into(operation op, u128 pattern, const range *result)
{
    number x = number_unsigned(pattern), count;
    return count_evaluate(op, &x, &count) && range_contains(result, count);
}

range lowest_bit_backward(const op_call *call, const range *result, unsigned operand)
{
    int_type type = type_of(call->op.subject.bits, false);
    known_bits bits = bits_impossible();
    for (unsigned bit = 0; bit < type.bits; bit++)
        if (counts_into(call->op, (u128)1 << bit, result))
            bits = bits_join(bits, bits_of(low_mask(bit), (u128)1 << bit));
    bool zero = counts_into(call->op, 0, result);
    range patterns = range_from_bits(type, zero ? bits_of(bits.zeros, 0) : bits);
    if (!zero)
        patterns = range_without(&patterns, number_of(0));
    return range_unconvert(&patterns, call->operand[0]);
}

/* The patterns of one bit length, which share their count; for clrsb also those with every bit inverted. */
static ordinal_interval length_class(operation op, unsigned length, bool inverted)
{
    u128 high = low_mask(length), low = high ^ high >> 1, mask = low_mask(op.subject.bits);
    return inverted ? (ordinal_interval){mask - high, mask - low} : (ordinal_interval){low, high};
}

range highest_bit_forward(const op_call *call)
{
    range patterns = patterns_of(call);
    unsigned signs = call->op.code == OP_CLRSB;
    range_builder out;
    builder_start(&out, call->op.type);
    for (unsigned length = 0; length + signs <= patterns.type.bits; length++)
        for (unsigned inverted = 0; inverted <= signs; inverted++) {
            ordinal_interval alike = length_class(call->op, length, inverted);
            for (unsigned i = 0; i < patterns.count; i++)
                if (patterns.part[i].first <= alike.last && alike.first <= patterns.part[i].last)
                    add_count_of(&out, call->op, number_unsigned(alike.first));
        }
    return builder_finish(&out);
}

range highest_bit_backward(const op_call *call, const range *result, unsigned operand)
{
    unsigned signs = call->op.code == OP_CLRSB;
    range_builder out;
    builder_start(&out, type_of(call->op.subject.bits, false));
    for (unsigned length = 0; length + signs <= out.type.bits; length++)
        for (unsigned inverted = 0; inverted <= signs; inverted++) {
            ordinal_interval alike = length_class(call->op, length, inverted);
            if (counts_into(call->op, alike.first, result))
                builder_add_ordinals(&out, alike.first, alike.last, 1);
        }
    range patterns = builder_finish(&out);
    return range_unconvert(&patterns, call->operand[0]);
}
