#include "range/reals.h"

#include <stdio.h>

static span span_of(const range *r, unsigned index)
{
    range_piece piece = range_interval(r, index);
    return (span){(i128)piece.low.low, (i128)piece.high.low};
}

/* The last value that has the class and the sign of x. */
static i128 end_of_class(int_type type, i128 x)
{
    if (!type_is_float(type))
        return x < 0 ? -1 : x ? (i128)type_max(type).low : 0;
    real infinity = real_infinity(type), magnitude = real_abs((real)x);
    if (!magnitude || magnitude == infinity)
        return x;
    if (x < 0)
        return real_negate(magnitude > infinity ? infinity + 1 : 1);
    return magnitude > infinity ? real_last_nan(type) : infinity - 1;
}

unsigned reals_split(const range *r, span pieces[MAX_SPANS])
{
    unsigned count = 0;
    bool is_solid = r->stride == 1 && !(r->bits.zeros | r->bits.ones);
    for (unsigned i = 0; i < r->count; i++)
        for (span rest = span_of(r, i); rest.low <= rest.high;) {
            i128 end = end_of_class(r->type, rest.low);
            span piece = {rest.low, end < rest.high ? end : rest.high};
            if (is_solid || piece.low < piece.high || range_contains(r, number_of(piece.low)))
                pieces[count++] = piece;
            rest.low = piece.high + 1;
        }
    return count;
}

void builder_add_span(range_builder *b, span values)
{
    if (values.low <= values.high)
        builder_add_ordinals(b, ordinal_of(b->type, number_of(values.low)),
                             ordinal_of(b->type, number_of(values.high)), 1);
}

static void add_nans_from(range_builder *b, real first)
{
    real last = real_last_nan(b->type);
    builder_add_span(b, (span){real_negate(last), real_negate(first)});
    builder_add_span(b, (span){first, last});
}

void builder_add_nans(range_builder *b)
{
    add_nans_from(b, real_infinity(b->type) + 1);
}

void builder_add_quiet_nans(range_builder *b)
{
    add_nans_from(b, real_first_quiet_nan(b->type));
}

void builder_add_real(range_builder *b, real x)
{
    builder_add_span(b, (span){x, x});
    if (real_is_subnormal(b->type, x))
        builder_add_real(b, real_signed(0, x < 0));
}

range reals_constant(int_type format, real x)
{
    range_builder out;
    builder_start(&out, format);
    builder_add_real(&out, x);
    return builder_finish(&out);
}

bool reals_may_be_nan(const range *r)
{
    return r->count &&
           (real_is_nan(r->type, real_of(range_min(r))) || real_is_nan(r->type, real_of(range_max(r))));
}

span reals_interval(const range *r, unsigned index)
{
    span all = span_of(r, index);
    real infinity = real_infinity(r->type);
    return (span){all.low < real_negate(infinity) ? real_negate(infinity) : all.low,
                  all.high > infinity ? infinity : all.high};
}

span reals_hull(const range *r)
{
    span hull = {1, 0};
    for (unsigned i = 0; i < r->count; i++) {
        span numbers = reals_interval(r, i);
        if (numbers.low <= numbers.high)
            hull = (span){hull.low <= hull.high ? hull.low : numbers.low, numbers.high};
    }
    return hull;
}

range reals_with_either_zero(const range *r)
{
    if (range_contains(r, number_of(PLUS_ZERO)) == range_contains(r, number_of(MINUS_ZERO)))
        return *r;
    range zeros = range_between(r->type, number_of(MINUS_ZERO), number_of(PLUS_ZERO));
    return range_join(r, &zeros);
}

range reals_as_stored(const range *r)
{
    real subnormal = real_least_normal(r->type) - 1;
    range_builder out;
    builder_start(&out, r->type);
    builder_add_range(&out, r);
    if (range_contains(r, number_of(PLUS_ZERO)))
        builder_add_span(&out, (span){PLUS_ZERO, subnormal});
    if (range_contains(r, number_of(MINUS_ZERO)))
        builder_add_span(&out, (span){real_negate(subnormal), MINUS_ZERO});
    if (reals_may_be_nan(r))
        builder_add_nans(&out);
    return builder_finish(&out);
}

/* Makes `threshold` a bound of `wide` if it is nearer to `needed` than the one there is. */
static void stop_at(span *wide, span needed, i128 threshold)
{
    if (wide->low < threshold && threshold <= needed.low)
        wide->low = threshold;
    if (needed.high <= threshold && threshold < wide->high)
        wide->high = threshold;
}

static bool may_signal(const range *r)
{
    real first = real_infinity(r->type) + 1, last = real_first_quiet_nan(r->type) - 1;
    range above = range_clip(r, number_of(first), number_of(last)),
          below = range_clip(r, number_of(real_negate(last)), number_of(real_negate(first)));
    return !range_is_empty(&above) || !range_is_empty(&below);
}

/* The NaNs lie at both ends of the order, so they are kept apart from the bounds. */
range reals_widen(const range *old, const range *grown, const number *thresholds, unsigned threshold_count)
{
    int_type format = old->type;
    range both = range_join(old, grown);
    real infinity = real_infinity(format);
    const real landmarks[] = {PLUS_ZERO, real_scaled(format, 1, 0, ROUND_UP), infinity - 1};
    span before = reals_hull(old), needed = reals_hull(&both), wide = {real_negate(infinity), infinity};
    if (before.low <= before.high) {
        stop_at(&wide, needed, before.low);
        stop_at(&wide, needed, before.high);
    }
    for (unsigned i = 0; i < sizeof landmarks / sizeof *landmarks; i++) {
        stop_at(&wide, needed, landmarks[i]);
        stop_at(&wide, needed, real_negate(landmarks[i]));
    }
    for (unsigned i = 0; i < threshold_count; i++)
        stop_at(&wide, needed, (i128)thresholds[i].low);
    range_builder out;
    builder_start(&out, format);
    builder_add_span(&out, needed.low <= needed.high ? wide : needed);
    if (may_signal(&both))
        builder_add_nans(&out);
    else if (reals_may_be_nan(&both))
        builder_add_quiet_nans(&out);
    range bound = builder_finish(&out);
    return range_is_subset(old, &bound) && range_is_subset(grown, &bound) ? bound : range_full(format);
}

char *reals_print(const range *r, char text[RANGE_TEXT_SIZE])
{
    char *at = text, *end = text + RANGE_TEXT_SIZE, low[REAL_TEXT_SIZE], high[REAL_TEXT_SIZE];
    snprintf(text, RANGE_TEXT_SIZE, "empty");
    for (unsigned i = 0; i < r->count; i++) {
        span numbers = reals_interval(r, i);
        if (numbers.low <= numbers.high)
            at += snprintf(at, (size_t)(end - at), "%s[%s, %s]", at > text ? " " : "",
                           real_print(r->type, (real)numbers.low, low),
                           real_print(r->type, (real)numbers.high, high));
    }
    if (reals_may_be_nan(r))
        snprintf(at, (size_t)(end - at), "%sNaN", at > text ? " " : "");
    return text;
}
