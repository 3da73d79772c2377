/* Making ranges and reading them. */
#include "range/builder.h"

#include <string.h>

range range_empty(int_type type)
{
    return (range){.type = type, .stride = 1};
}

range range_full(int_type type)
{
    return (range){.type = type, .count = 1, .stride = 1, .part = {{0, type_mask(type)}}};
}

range range_single(int_type type, number value)
{
    u128 ordinal = ordinal_of(type, value);
    return (range){type, 1, 1, bits_from(value.low, type_mask(type)), {{ordinal, ordinal}}};
}

range range_between(int_type type, number low, number high)
{
    range_builder b;
    builder_start(&b, type);
    builder_add_between(&b, low, high);
    return builder_finish(&b);
}

range range_nonzero_of(int_type type)
{
    range full = range_full(type);
    return range_without(&full, number_of(0));
}

range range_truth(int_type type, bool can_be_false, bool can_be_true)
{
    range_builder b;
    builder_start(&b, type);
    builder_add(&b, (range_piece){number_of(!can_be_false), number_of(can_be_true), 1}, true);
    return builder_finish(&b);
}

range range_from_bits(int_type type, known_bits bits)
{
    range_builder b;
    builder_start(&b, type);
    builder_add_ordinals(&b, 0, type_mask(type), 1);
    builder_require_bits(&b, bits);
    return builder_finish(&b);
}

range_piece range_interval(const range *r, unsigned index)
{
    ordinal_interval part = r->part[index];
    return (range_piece){ordinal_value(r->type, part.first), ordinal_value(r->type, part.last),
                         part.first == part.last ? 0 : r->stride};
}

unsigned range_split(const range *r, range_piece pieces[MAX_PIECES])
{
    unsigned count = 0;
    for (unsigned i = 0; i < r->count; i++) {
        range_piece piece = range_interval(r, i);
        if (number_is_negative(piece.low) && !number_is_negative(piece.high)) {
            number resumed = number_unsigned(remainder_of(piece.high.low, r->stride));
            pieces[count++] = (range_piece){piece.low, number_sub(resumed, number_of(r->stride)), piece.step};
            piece.low = resumed;
        }
        pieces[count++] = piece;
    }
    return count;
}

bool range_contains(const range *r, number value)
{
    if (!number_fits(value, r->type) || !bits_allow(r->bits, value.low))
        return false;
    u128 ordinal = ordinal_of(r->type, value);
    for (unsigned i = 0; i < r->count; i++)
        if (ordinal <= r->part[i].last)
            return ordinal >= r->part[i].first && !remainder_of(ordinal - r->part[i].first, r->stride);
    return false;
}

bool range_contains_zero(const range *r)
{
    return range_contains(r, number_of(0));
}

bool range_is_nonnegative(const range *r)
{
    return !r->count || r->part[0].first >= type_sign(r->type);
}

bool range_is_boolean(const range *r)
{
    return range_fits(r, type_of(1, false));
}

bool range_fits(const range *r, int_type type)
{
    return !r->count || (number_fits(range_min(r), type) && number_fits(range_max(r), type));
}

bool range_equal(const range *a, const range *b)
{
    return type_equal(a->type, b->type) && a->count == b->count && a->stride == b->stride &&
           a->bits.zeros == b->bits.zeros && a->bits.ones == b->bits.ones &&
           !memcmp(a->part, b->part, a->count * sizeof *a->part);
}

uint32_t range_size(const range *r)
{
    u128 size = 0;
    for (unsigned i = 0; i < r->count; i++) {
        u128 span = r->part[i].last - r->part[i].first;
        if (span >> 64)
            return UINT32_MAX;
        size += (u128)((uint64_t)span / r->stride) + 1;
    }
    return size > UINT32_MAX ? UINT32_MAX : (uint32_t)size;
}

unsigned range_members(const range *r, number *members)
{
    unsigned count = 0;
    for (unsigned i = 0; i < r->count; i++)
        for (u128 x = r->part[i].first;; x += r->stride) {
            if (bits_allow(r->bits, x ^ type_sign(r->type)))
                members[count++] = ordinal_value(r->type, x);
            if (r->part[i].last - x < r->stride)
                break;
        }
    return count;
}

int_type range_least_type(const range *r)
{
    int_type type = {8, !range_is_nonnegative(r)};
    while (!range_fits(r, type))
        type.bits *= 2;
    return type;
}
