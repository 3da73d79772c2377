#include "range/builder.h"

#include <string.h>

enum {
    /* A set this small gets its exact bits and stride. */
    LISTED_MEMBERS = 16,
    /* To put a bound on both stride and bits; after these it stays on the stride alone. */
    ROUNDING_TRIES = 12,
};

/* Which ordinals the restrictions allow. */
typedef struct {
    u128 mask;
    known_bits bits;
    congruence lattice;
} sieve;

/* Patterns and ordinals differ in the sign bit, so this converts both ways. */
static known_bits flip_sign(known_bits bits, int_type type)
{
    u128 swapped = (bits.zeros ^ bits.ones) & type_sign(type);
    return bits_within(bits_of(bits.zeros ^ swapped, bits.ones ^ swapped), type_mask(type));
}

static u128 distance(u128 a, u128 b)
{
    return a < b ? b - a : a - b;
}

static void remove_gap_after(range_builder *b, unsigned index)
{
    b->part[index].last = b->part[index + 1].last;
    b->count--;
    memmove(b->part + index + 1, b->part + index + 2, (b->count - index - 1) * sizeof *b->part);
}

static void close_least_gaps(range_builder *b, unsigned count)
{
    while (b->count > count) {
        unsigned least = 0;
        for (unsigned i = 1; i + 1 < b->count; i++)
            if (b->part[i + 1].first - b->part[i].last < b->part[least + 1].first - b->part[least].last)
                least = i;
        remove_gap_after(b, least);
    }
}

/* Keeps the intervals sorted and disjoint. */
static void insert(range_builder *b, u128 first, u128 last)
{
    if (b->count == BUILDER_CAPACITY)
        close_least_gaps(b, BUILDER_CAPACITY / 2);
    unsigned end = b->count;
    while (end && b->part[end - 1].first > last)
        end--;
    unsigned start = end;
    for (; start && b->part[start - 1].last >= first; start--) {
        first = b->part[start - 1].first < first ? b->part[start - 1].first : first;
        last = b->part[start - 1].last > last ? b->part[start - 1].last : last;
    }
    if (end < b->count)
        memmove(b->part + start + 1, b->part + end, (b->count - end) * sizeof *b->part);
    b->part[start] = (ordinal_interval){first, last};
    b->count += 1 - (end - start);
}

void builder_start(range_builder *b, int_type type)
{
    b->type = type;
    b->count = 0;
    b->origin = b->step = 0;
    b->shared = bits_impossible();
    b->bits = bits_unknown();
    b->lattice = (congruence){1, 0};
    b->contradictory = false;
}

static void add_with_bits(range_builder *b, u128 first, u128 last, u128 step, known_bits bits)
{
    if (!b->count)
        b->origin = first;
    if (b->step != 1)
        b->step =
            common_divisor(common_divisor(b->step, first == last ? 0 : step), distance(first, b->origin));
    b->shared = bits_join(b->shared, bits_meet(bits, bits_between(first, last)));
    insert(b, first, last);
}

void builder_add_ordinals(range_builder *b, u128 first, u128 last, u128 step)
{
    if (step > 1)
        last -= remainder_of(last - first, step);
    add_with_bits(b, first, last, step, bits_unknown());
}

void builder_add_range(range_builder *b, const range *r)
{
    for (unsigned i = 0; i < r->count; i++)
        add_with_bits(b, r->part[i].first, r->part[i].last, r->stride, flip_sign(r->bits, r->type));
}

static void add_wrapped(range_builder *b, range_piece piece)
{
    u128 mask = type_mask(b->type), first = ordinal_of(b->type, piece.low);
    number span = number_sub(piece.high, piece.low);
    if (span.high || span.low > mask) {
        /* Of the step, only its power of two survives many laps. */
        u128 kept = ((piece.step & -piece.step) - 1) & mask;
        builder_add_ordinals(b, first & kept, kept == mask ? first : mask, kept + 1);
    } else if (span.low <= mask - first) {
        builder_add_ordinals(b, first, first + span.low, piece.step);
    } else {
        u128 last = (first + span.low) & mask;
        u128 resumed = piece.step - 1 - remainder_of(mask - first, piece.step);
        builder_add_ordinals(b, first, mask, piece.step);
        if (resumed <= last)
            builder_add_ordinals(b, resumed, last, piece.step);
    }
}

void builder_add(range_builder *b, range_piece piece, bool wraps)
{
    if (wraps && (number_is_huge(piece.low) || number_is_huge(piece.high)))
        piece = (range_piece){type_min(b->type), type_max(b->type), 1};
    if (number_less(piece.high, piece.low))
        return;
    if (!piece.step || number_is_huge(piece.low))
        piece.step = 1;
    if (wraps) {
        add_wrapped(b, piece);
        return;
    }
    number min = type_min(b->type), high = number_min(piece.high, type_max(b->type)), low = piece.low;
    if (number_less(low, min))
        low = piece.step == 1
                  ? min
                  : number_add(min, number_unsigned(number_residue(number_sub(low, min), piece.step)));
    if (!number_less(high, low))
        builder_add_ordinals(b, ordinal_of(b->type, low), ordinal_of(b->type, high), piece.step);
}

void builder_add_between(range_builder *b, number low, number high)
{
    builder_add(b, (range_piece){low, high, 1}, false);
}

void builder_require_bits(range_builder *b, known_bits bits)
{
    b->bits = bits_meet(b->bits, bits);
}

void builder_require_congruent(range_builder *b, number member, u128 modulus)
{
    if (modulus <= 1)
        return;
    u128 residue = number_residue(number_sub(member, type_min(b->type)), modulus);
    b->contradictory |= !congruence_meet(&b->lattice, congruence_of(modulus, residue));
}

/* Moves *x up to the lattice and, as far as a few tries get, to the known bits. False past the limit. */
static bool round_up(const sieve *s, u128 *x, u128 limit)
{
    for (unsigned tries = 0;; tries++) {
        if (s->lattice.modulus > 1) {
            u128 rest = remainder_of(*x, s->lattice.modulus);
            u128 gap = s->lattice.residue - rest + (s->lattice.residue < rest ? s->lattice.modulus : 0);
            if (gap > limit - *x)
                return false;
            *x += gap;
        }
        if (bits_allow(s->bits, *x))
            return true;
        if (tries == ROUNDING_TRIES)
            return *x < limit;
        if (!bits_round_up(s->bits, s->mask, x) || *x > limit)
            return false;
    }
}

/* Rounding down is rounding up with every bit inverted. */
static bool round_down(const sieve *s, u128 *x, u128 limit)
{
    sieve mirror = {s->mask, bits_not(s->bits), s->lattice};
    if (s->lattice.modulus > 1)
        mirror.lattice.residue = (uint32_t)remainder_of(s->mask - s->lattice.residue, s->lattice.modulus);
    u128 inverted = s->mask - *x;
    bool found = round_up(&mirror, &inverted, s->mask - limit);
    *x = s->mask - inverted;
    return found;
}

bool range_may_have_ordinals(const range *r, u128 first, u128 last)
{
    for (unsigned i = 0; i < r->count; i++) {
        ordinal_interval part = r->part[i];
        u128 x = part.first > first ? part.first : first, limit = part.last < last ? part.last : last;
        if (x > limit)
            continue;
        sieve s = {type_mask(r->type), flip_sign(r->bits, r->type), congruence_of(r->stride, part.first)};
        if (round_up(&s, &x, limit))
            return true;
    }
    return false;
}

static bool make_sieve(const range_builder *b, sieve *s)
{
    s->mask = type_mask(b->type);
    s->bits = bits_within(bits_meet(flip_sign(b->bits, b->type), b->shared), s->mask);
    s->lattice = b->lattice;
    if (b->contradictory || !b->count || s->bits.zeros & s->bits.ones)
        return false;
    unsigned known = bits_known_low(s->bits);
    u128 power = (u128)1 << (known < MAX_STRIDE_BITS ? known : MAX_STRIDE_BITS);
    return congruence_meet(&s->lattice, congruence_of(b->step, b->origin)) &&
           congruence_meet(&s->lattice, congruence_of(power, s->bits.ones));
}

static void trim_to_members(range_builder *b, const sieve *s)
{
    unsigned kept = 0;
    for (unsigned i = 0; i < b->count; i++) {
        ordinal_interval part = b->part[i];
        if (round_up(s, &part.first, part.last) && round_down(s, &part.last, part.first) &&
            (part.first < part.last || bits_allow(s->bits, part.first)))
            b->part[kept++] = part;
    }
    b->count = kept;
}

/* If the set is small, gives each member an interval of its own. */
static bool list_members(range_builder *b, const sieve *s)
{
    u128 members[LISTED_MEMBERS];
    unsigned count = 0, visits = 0;
    for (unsigned i = 0; i < b->count; i++) {
        u128 x = b->part[i].first, last = b->part[i].last;
        u128 holes = (s->bits.zeros | s->bits.ones) & low_mask(bit_length(x ^ last));
        if (!(holes >> trailing_zeros(s->lattice.modulus)) &&
            last - x >= (u128)LISTED_MEMBERS * s->lattice.modulus)
            return false;
        do {
            if (visits++ == LISTED_MEMBERS)
                return false;
            if (bits_allow(s->bits, x))
                members[count++] = x;
        } while (x++ < last && round_up(s, &x, last));
    }
    b->count = count;
    for (unsigned i = 0; i < count; i++)
        b->part[i] = (ordinal_interval){members[i], members[i]};
    return true;
}

/* Tightens the sieve to what the intervals show. */
static void learn_from_intervals(const range_builder *b, sieve *s)
{
    u128 origin = b->part[0].first, step = 0;
    known_bits shared = bits_impossible();
    for (unsigned i = 0; i < b->count; i++) {
        ordinal_interval part = b->part[i];
        step = common_divisor(step, part.first == part.last ? 0 : s->lattice.modulus);
        step = common_divisor(step, part.first - origin);
        shared = bits_join(shared, bits_between(part.first, part.last));
    }
    shared = bits_meet(shared, bits_from(origin, low_mask(trailing_zeros(step))));
    s->bits = bits_within(bits_meet(s->bits, shared), s->mask);
    s->lattice = congruence_of(step, origin);
}

static void close_implied_gaps(range_builder *b, const sieve *s)
{
    for (unsigned i = b->count - 1; i--;) {
        u128 next = b->part[i].last + 1, resumed = b->part[i + 1].first;
        if (!round_up(s, &next, resumed) || next == resumed)
            remove_gap_after(b, i);
    }
}

range builder_finish(range_builder *b)
{
    sieve s;
    if (!make_sieve(b, &s))
        return range_empty(b->type);
    trim_to_members(b, &s);
    bool listed = list_members(b, &s);
    if (!b->count)
        return range_empty(b->type);
    learn_from_intervals(b, &s);
    /* Bounds that rounding gave up on can hide that no member is left. */
    if (s.bits.zeros & s.bits.ones)
        return range_empty(b->type);
    bool dense = s.lattice.modulus == 1 && b->part[b->count - 1].last - b->part[0].first == b->count - 1;
    if (!listed || dense || b->count > MAX_INTERVALS)
        close_implied_gaps(b, &s);
    close_least_gaps(b, MAX_INTERVALS);

    range r;
    r.type = b->type;
    r.count = (uint8_t)b->count;
    r.stride = s.lattice.modulus;
    r.bits = flip_sign(s.bits, b->type);
    memcpy(r.part, b->part, b->count * sizeof *r.part);
    return r;
}
