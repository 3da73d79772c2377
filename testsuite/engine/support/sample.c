#include "sample.h"

#include "range/builder.h"
#include "report.h"

#include <stdlib.h>

static uint64_t state;

void sample_seed(uint64_t seed)
{
    state = seed;
}

/* The upper half of a linear congruential generator, whose low bits have short periods. */
static uint32_t random_word(void)
{
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(state >> 32);
}

unsigned sample_below(unsigned limit)
{
    return (unsigned)((uint64_t)random_word() * limit >> 32);
}

static u128 random_bits(unsigned count)
{
    u128 pattern = 0;
    for (unsigned filled = 0; filled < count; filled += 32)
        pattern = pattern << 32 | random_word();
    return pattern & low_mask(count);
}

int_type sample_type(unsigned max_bits)
{
    static const unsigned usual[] = {8, 32, 64, 128};
    unsigned bits = sample_below(6) ? usual[sample_below(4)] : 1 + sample_below(max_bits);
    return type_of(bits < max_bits ? bits : max_bits, sample_below(2));
}

number sample_value(int_type type)
{
    u128 nudge = (u128)sample_below(5) - 2, power = (u128)1 << sample_below(type.bits), pattern;
    unsigned length = sample_below(type.bits + 1U);
    switch (sample_below(7)) {
    case 0:
        return number_from_bits(type, nudge);
    case 1:
        return number_from_bits(type, type_min(type).low + nudge);
    case 2:
        pattern = power + nudge;
        break;
    case 3:
        pattern = sample_below(40);
        break;
    case 4:
        pattern = power * sample_below(16);
        break;
    default:
        pattern = random_bits(length);
    }
    return number_from_bits(type, sample_below(4) ? pattern : -pattern);
}

static int compare_ordinals(const void *a, const void *b)
{
    u128 x = *(const u128 *)a, y = *(const u128 *)b;
    return (x > y) - (x < y);
}

static void note_if_member(sampled_set *s, number value)
{
    for (unsigned i = 0; i < s->count; i++)
        if (number_equal(s->member[i], value))
            return;
    if (range_contains(&s->set, value))
        s->member[s->count++] = value;
}

static void note_edges(sampled_set *s)
{
    number stride = number_of(s->set.stride);
    for (unsigned i = 0; i < s->set.count; i++) {
        range_piece piece = range_interval(&s->set, i);
        note_if_member(s, piece.low);
        note_if_member(s, piece.high);
        note_if_member(s, number_add(piece.low, stride));
        note_if_member(s, number_sub(piece.high, stride));
    }
    for (int value = -1; value <= 1; value++)
        note_if_member(s, number_of(value));
}

sampled_set sample_set_with(int_type type, const number *values, unsigned count)
{
    u128 ordinals[MAX_WITNESSES], step = 0;
    known_bits shared = bits_impossible();
    for (unsigned i = 0; i < count; i++) {
        ordinals[i] = ordinal_of(type, values[i]);
        shared = bits_join(shared, bits_from(values[i].low, type_mask(type)));
    }
    qsort(ordinals, count, sizeof *ordinals, compare_ordinals);
    for (unsigned i = 1; i < count; i++)
        step = common_divisor(step, ordinals[i] - ordinals[0]);
    if (!sample_below(3))
        step = 1;

    range_builder b;
    builder_start(&b, type);
    unsigned gap_odds = sample_below(4);
    for (unsigned first = 0, last = 0; last < count; last++)
        if (last + 1 == count || sample_below(4) < gap_odds) {
            builder_add_ordinals(&b, ordinals[first], ordinals[last], step);
            first = last + 1;
        }
    if (sample_below(2))
        builder_require_bits(&b, bits_within(shared, sample_below(2) ? ~(u128)0 : random_bits(type.bits)));

    sampled_set s = {.set = builder_finish(&b)};
    for (unsigned i = 0; i < count; i++) {
        if (!range_contains(&s.set, values[i]))
            test_fail("the builder left %s out of %s", NUMBER_TEXT(values[i]), RANGE_TEXT(&s.set));
        note_if_member(&s, values[i]);
    }
    note_edges(&s);
    return s;
}

sampled_set sample_set(int_type type)
{
    number values[MAX_WITNESSES];
    unsigned count = 1 + sample_below(sample_below(2) ? 3 : MAX_WITNESSES), style = sample_below(5);
    u128 base = sample_value(type).low, free_bits = 0;
    u128 stride = sample_below(3) ? 1 + sample_below(12) : sample_value(type).low;
    for (unsigned n = 1 + sample_below(8); n--;)
        free_bits |= (u128)1 << sample_below(type.bits);
    unsigned spread = 1 + sample_below(sample_below(2) ? 6 : type.bits);
    for (unsigned i = 0; i < count; i++) {
        u128 pattern = style < 2    ? sample_value(type).low
                       : style == 2 ? base ^ (random_bits(type.bits) & free_bits)
                       : style == 3 ? base + stride * random_bits(spread)
                                    : base - stride * random_bits(spread);
        values[i] = number_from_bits(type, pattern);
    }
    return sample_set_with(type, values, count);
}

sampled_set sample_short_interval(int_type type, number near)
{
    number low = number_max(number_offset(near, -(int)sample_below(4)), type_min(type));
    number high = number_min(number_offset(low, (int)sample_below(8)), type_max(type));
    sampled_set s = {.set = range_between(type, low, high)};
    for (number value = low; !number_less(high, value); value = number_offset(value, 1))
        s.member[s.count++] = value;
    return s;
}

bool is_well_formed(const range *r, int_type type)
{
    if (!type_equal(r->type, type) || r->count > MAX_INTERVALS || !r->stride ||
        r->bits.zeros & r->bits.ones || (r->bits.zeros | r->bits.ones) & ~type_mask(type))
        return false;
    for (unsigned i = 0; i < r->count; i++) {
        ordinal_interval part = r->part[i];
        if (part.first > part.last || part.last > type_mask(type) ||
            (i && r->part[i - 1].last >= part.first) ||
            remainder_of(part.first - r->part[0].first, r->stride) ||
            remainder_of(part.last - part.first, r->stride))
            return false;
    }
    return true;
}
