/* Set operations on ranges of one type, and conversion between types. */
#include "range/reals.h"

/* A set this small is tried member by member; a larger one may be a subset and not be found to. */
enum { SUBSET_BY_MEMBERS = 16 };

/* Iteration ends on range_is_subset, so an upper bound of two sets must pass it. Where the search for
   members under both a stride and known bits gives up, the plain interval from low to high still does. */
static range evident_bound(range bound, const range *a, const range *b, number low, number high)
{
    return range_is_subset(a, &bound) && range_is_subset(b, &bound) ? bound
                                                                    : range_between(a->type, low, high);
}

range range_join(const range *a, const range *b)
{
    if (range_is_subset(b, a))
        return *a;
    if (range_is_subset(a, b))
        return *b;
    range_builder out;
    builder_start(&out, a->type);
    builder_add_range(&out, a);
    builder_add_range(&out, b);
    return evident_bound(builder_finish(&out), a, b, number_min(range_min(a), range_min(b)),
                         number_max(range_max(a), range_max(b)));
}

static void require_like(range_builder *out, const range *r)
{
    builder_require_bits(out, r->bits);
    builder_require_congruent(out, range_min(r), r->stride);
}

range range_meet(const range *a, const range *b)
{
    if (range_is_empty(a) || range_is_full(b))
        return *a;
    if (range_is_empty(b) || range_is_full(a))
        return *b;
    range_builder out;
    builder_start(&out, a->type);
    for (unsigned i = 0, j = 0; i < a->count && j < b->count;) {
        ordinal_interval x = a->part[i], y = b->part[j];
        u128 first = x.first > y.first ? x.first : y.first, last = x.last < y.last ? x.last : y.last;
        number value = ordinal_value(a->type, first);
        if (first < last || (first == last && range_contains(a, value) && range_contains(b, value)))
            builder_add_ordinals(&out, first, last, 1);
        i += x.last == last;
        j += y.last == last;
    }
    /* Of two strides too large to combine, the first is kept. */
    require_like(&out, a->stride < b->stride ? b : a);
    require_like(&out, a->stride < b->stride ? a : b);
    return builder_finish(&out);
}

static bool avoids_gaps(const range *a, const range *b)
{
    for (unsigned j = 1; j < b->count; j++)
        if (range_may_have_ordinals(a, b->part[j - 1].last + 1, b->part[j].first - 1))
            return false;
    return true;
}

static bool has_bits_and_stride(const range *a, const range *b)
{
    /* The known bits already say what a stride's power of two does. */
    u128 odd = b->stride >> trailing_zeros(b->stride);
    return !(b->bits.zeros & ~a->bits.zeros) && !(b->bits.ones & ~a->bits.ones) &&
           !remainder_of(range_step(a), odd) && !remainder_of(a->part[0].first - b->part[0].first, odd);
}

bool range_is_subset(const range *a, const range *b)
{
    if (range_is_empty(a) || range_is_empty(b))
        return range_is_empty(a);
    if (a->part[0].first < b->part[0].first || a->part[a->count - 1].last > b->part[b->count - 1].last)
        return false;
    if (has_bits_and_stride(a, b) && avoids_gaps(a, b))
        return true;
    if (range_size(a) > SUBSET_BY_MEMBERS)
        return false;
    number members[SUBSET_BY_MEMBERS];
    for (unsigned i = range_members(a, members); i--;)
        if (!range_contains(b, members[i]))
            return false;
    return true;
}

/* Whether every value between the interval's bounds is a member. */
static bool is_solid(const range *r, ordinal_interval part)
{
    u128 varying = low_mask(bit_length(part.first ^ part.last));
    return !varying || (r->stride == 1 && !(varying & (r->bits.zeros | r->bits.ones)));
}

range range_complement(const range *r)
{
    range_builder out;
    builder_start(&out, r->type);
    u128 next = 0, mask = type_mask(r->type);
    for (unsigned i = 0; i < r->count; i++) {
        if (!is_solid(r, r->part[i]))
            continue;
        if (next < r->part[i].first)
            builder_add_ordinals(&out, next, r->part[i].first - 1, 1);
        if (r->part[i].last == mask)
            return builder_finish(&out);
        next = r->part[i].last + 1;
    }
    builder_add_ordinals(&out, next, mask, 1);
    return builder_finish(&out);
}

range range_clip(const range *r, number low, number high)
{
    if (range_is_empty(r) || (!number_less(range_min(r), low) && !number_less(high, range_max(r))))
        return *r;
    range_builder out;
    builder_start(&out, r->type);
    for (unsigned i = 0; i < r->count; i++) {
        range_piece piece = range_interval(r, i);
        builder_add_between(&out, number_max(piece.low, low), number_min(piece.high, high));
    }
    require_like(&out, r);
    return builder_finish(&out);
}

range range_without(const range *r, number value)
{
    if (!range_contains(r, value))
        return *r;
    range single = range_single(r->type, value), others = range_complement(&single);
    return range_meet(r, &others);
}

range range_convert(const range *r, int_type type)
{
    if (type_equal(r->type, type))
        return *r;
    if (type_is_float(r->type) || type_is_float(type))
        return range_is_empty(r) ? range_empty(type) : range_full(type);
    range_builder out;
    builder_start(&out, type);
    for (unsigned i = 0; i < r->count; i++)
        builder_add(&out, range_interval(r, i), true);
    builder_require_bits(&out, bits_extend(r->bits, r->type));
    return builder_finish(&out);
}

/* Adds the values from low to high, fewer than the image's type has, that convert into the image. */
static void add_lap(range_builder *out, const range *image, number low, number high)
{
    u128 mask = type_mask(image->type), start = ordinal_of(image->type, low);
    number lap = number_offset(number_unsigned(mask), 1), base = number_sub(low, number_unsigned(start));
    for (unsigned laps = 0; laps < 2; laps++, base = number_add(base, lap))
        for (unsigned i = 0; i < image->count; i++) {
            number first = number_add(base, number_unsigned(image->part[i].first));
            number last = number_min(number_add(base, number_unsigned(image->part[i].last)), high);
            if (number_less(first, low))
                first =
                    number_add(low, number_unsigned(number_residue(number_sub(first, low), image->stride)));
            builder_add(out, (range_piece){first, last, image->stride}, false);
        }
}

range range_unconvert(const range *image, const range *within)
{
    if (range_is_full(image))
        return *within;
    if (range_is_empty(image) || range_is_empty(within))
        return range_empty(within->type);
    if (type_is_float(image->type) || type_is_float(within->type))
        return type_equal(image->type, within->type) ? range_meet(image, within) : *within;
    range_builder out;
    builder_start(&out, within->type);
    number span = number_unsigned(type_mask(image->type));
    for (unsigned i = 0; i < within->count; i++) {
        /* The first and the last lap are exact; those between are kept whole. */
        range_piece piece = range_interval(within, i);
        number first_end = number_min(piece.high, number_add(piece.low, span));
        add_lap(&out, image, piece.low, first_end);
        if (number_equal(first_end, piece.high))
            continue;
        number last_start = number_max(number_offset(first_end, 1), number_sub(piece.high, span));
        builder_add_between(&out, number_offset(first_end, 1), number_offset(last_start, -1));
        add_lap(&out, image, last_start, piece.high);
    }
    builder_require_bits(&out, image->bits);
    require_like(&out, within);
    return builder_finish(&out);
}

range range_widen(const range *old, const range *grown, const number *thresholds, unsigned threshold_count)
{
    range both = range_join(old, grown);
    if (range_is_empty(old) || range_equal(&both, old))
        return both;
    if (type_is_float(old->type))
        return reals_widen(old, grown, thresholds, threshold_count);
    number min = range_min(&both), max = range_max(&both);
    number low = number_less(min, range_min(old)) ? type_min(old->type) : min;
    number high = number_less(range_max(old), max) ? type_max(old->type) : max;
    for (unsigned i = 0; i < threshold_count; i++) {
        if (!number_less(min, thresholds[i]))
            low = number_max(low, thresholds[i]);
        if (!number_less(thresholds[i], max))
            high = number_min(high, thresholds[i]);
    }
    /* Holes and scattered bits go at once; a stride can only shrink to its divisors. */
    range_builder out;
    builder_start(&out, old->type);
    builder_add_between(&out, low, high);
    builder_require_congruent(&out, min, both.stride);
    return evident_bound(builder_finish(&out), old, grown, low, high);
}

range range_narrow(const range *wide, const range *recomputed)
{
    range both = range_meet(wide, recomputed);
    return range_is_subset(&both, wide) ? both : *wide;
}
