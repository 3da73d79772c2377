/* The forward and the backward rule of every floating operation that has an image rule. Going backward drops
   only those operands whose image misses the result, so it is right wherever going forward is. */
#include "op/floating.h"

typedef struct {
    unsigned count;
    span piece[MAX_SPANS];
} cut_set;

static range as_read(operation op, const range *r)
{
    return op.floating & FLOAT_EITHER_ZERO && type_is_float(r->type) ? reals_with_either_zero(r) : *r;
}

static void cut(const op_call *call, unsigned operand, cut_set *out)
{
    range values = as_read(call->op, call->operand[operand]);
    out->count = reals_split(&values, out->piece);
}

static bool has_one_operand(operation op)
{
    return op_arity(op.code) == 1 || op.floating & FLOAT_SAME;
}

static bool may_meet_nan(const op_call *call)
{
    const range *first = call->operand[0], *last = call->operand[op_arity(call->op.code) - 1];
    return type_is_float(first->type) && (reals_may_be_nan(first) || reals_may_be_nan(last));
}

static bool is_sum_or_product_of_unknown(const op_call *call)
{
    return op_mixes_floats(call->op) && (range_is_full(call->operand[0]) || range_is_full(call->operand[1]));
}

range floating_forward(const op_call *call)
{
    operation op = call->op;
    bool ignores_nan = op.floating & FLOAT_IGNORES_NAN, may_be_nan = false, may_signal = false;
    if ((ignores_nan && may_meet_nan(call)) || is_sum_or_product_of_unknown(call))
        return range_full(op.type);
    cut_set x, y = {1};
    cut(call, 0, &x);
    if (!has_one_operand(op))
        cut(call, 1, &y);
    range_builder out;
    builder_start(&out, op.type);
    for (unsigned i = 0; i < x.count; i++)
        for (unsigned j = 0; j < y.count; j++) {
            image found = op_table[op.code].image(&(pieces){op, call->operand[0]->type, x.piece[i],
                                                            has_one_operand(op) ? x.piece[i] : y.piece[j]});
            builder_add_span(&out, found.values);
            may_be_nan |= found.may_be_nan;
            may_signal |= found.may_signal;
        }
    if (may_be_nan && ignores_nan)
        return range_full(op.type);
    if (may_be_nan)
        (may_signal ? builder_add_nans : builder_add_quiet_nans)(&out);
    range all = builder_finish(&out);
    return as_read(op, &all);
}

typedef struct {
    pieces operands;
    unsigned operand;
    span wanted; /* one interval of the result */
} search;

static image image_for(search *s, span own)
{
    if (!s->operand || has_one_operand(s->operands.op))
        s->operands.x = own;
    if (s->operand || has_one_operand(s->operands.op))
        s->operands.y = own;
    return op_table[s->operands.op.code].image(&s->operands);
}

static bool overlap(span a, span b)
{
    return a.low <= a.high && a.low <= b.high && b.low <= a.high;
}

/* Moves from one end of a piece toward the other, past all that cannot give the wanted values. */
static i128 first_useful(search *s, i128 from, i128 to)
{
    if (overlap(image_for(s, (span){from, from}).values, s->wanted))
        return from;
    i128 useless = from;
    while (to - useless > 1 || useless - to > 1) {
        i128 middle = (useless + to) / 2;
        if (overlap(image_for(s, from < to ? (span){from, middle} : (span){middle, from}).values, s->wanted))
            to = middle;
        else
            useless = middle;
    }
    return to;
}

/* Adds the members of a piece that can give one of the results. Returns whether all can. */
static bool add_useful(range_builder *out, search *s, span own, const range *result, bool wants_nan)
{
    image whole = image_for(s, own);
    bool is_whole = whole.may_be_nan && wants_nan;
    for (unsigned i = 0; i < result->count && !is_whole; i++) {
        range_piece interval = range_interval(result, i);
        s->wanted = (span){(i128)interval.low.low, (i128)interval.high.low};
        if (!overlap(whole.values, s->wanted))
            continue;
        span useful = own;
        if (own.low < own.high && !(op_table[s->operands.op.code].flags & ROW_DEAR) &&
            (whole.values.low < s->wanted.low || whole.values.high > s->wanted.high)) {
            useful.low = first_useful(s, own.low, own.high);
            useful.high = first_useful(s, own.high, useful.low);
        }
        is_whole = useful.low == own.low && useful.high == own.high;
        builder_add_span(out, useful);
    }
    if (is_whole)
        builder_add_span(out, own);
    return is_whole;
}

/* A NaN's bits are not followed, but its sign is. */
static range with_whole_nans(const range *r)
{
    if (!type_is_float(r->type) || !reals_may_be_nan(r))
        return *r;
    span nans = {real_infinity(r->type) + 1, real_last_nan(r->type)};
    range_builder out;
    builder_start(&out, r->type);
    builder_add_range(&out, r);
    if (real_of(range_max(r)) >= nans.low)
        builder_add_span(&out, nans);
    if (real_negate(real_of(range_min(r))) >= nans.low)
        builder_add_span(&out, span_negated(nans));
    return builder_finish(&out);
}

range floating_backward(const op_call *call, const range *result, unsigned operand)
{
    operation op = call->op;
    const range *known = call->operand[operand];
    bool wants_nan = type_is_float(op.type) && reals_may_be_nan(result);
    if (range_is_full(result) || (op.floating & FLOAT_IGNORES_NAN && (wants_nan || may_meet_nan(call))))
        return *known;
    /* With an unknown partner, all that shows is that a NaN would have come through. */
    if (is_sum_or_product_of_unknown(call) && range_is_full(call->operand[!operand])) {
        real infinity = real_infinity(op.type);
        return wants_nan ? *known
                         : range_between(op.type, number_of(real_negate(infinity)), number_of(infinity));
    }
    cut_set own, other = {1};
    cut(call, operand, &own);
    if (!has_one_operand(op))
        cut(call, !operand, &other);
    range wanted = as_read(op, result);
    wanted = with_whole_nans(&wanted);
    range_builder out;
    builder_start(&out, known->type);
    for (unsigned i = 0; i < own.count; i++)
        for (unsigned j = 0; j < other.count; j++) {
            search s = {{op, known->type, other.piece[j], other.piece[j]}, operand};
            if (add_useful(&out, &s, own.piece[i], &wanted, wants_nan))
                break;
        }
    range useful = builder_finish(&out);
    return as_read(op, &useful);
}

/* The difference of numbers in a known order has a known sign, though it may be flushed to zero. */
range floating_sub_linked(const op_call *call, op_link link)
{
    int_type format = call->op.type;
    if (link.order == ORDER_ANY ||
        call->op.floating & (FLOAT_FUSES_FIRST | FLOAT_FUSES_SECOND | FLOAT_IGNORES_NAN))
        return range_full(format);
    range_builder out;
    builder_start(&out, format);
    builder_add_nans(&out);
    if (link.order & ORDER_GT)
        builder_add_span(&out, (span){PLUS_ZERO, real_infinity(format)});
    if (link.order & ORDER_EQ)
        builder_add_span(&out, (span){MINUS_ZERO, PLUS_ZERO});
    if (link.order & ORDER_LT)
        builder_add_span(&out, (span){real_negate(real_infinity(format)), MINUS_ZERO});
    range signs = builder_finish(&out);
    return as_read(call->op, &signs);
}
