/* Lattice laws, widening and narrowing on seeded sets of up to 128 bits. */
#include "range/builder.h"
#include "support/report.h"
#include "support/sample.h"

#include <string.h>

enum { CASES = 20000, LISTED = 64, THRESHOLDS = 4, STRIDE_DIVISORS = 32 };

/* Two sets of one type that often overlap, nest, or share a stride or bits. */
typedef struct {
    int_type type;
    sampled_set a, b;
} set_pair;

#define PAIR_TEXT(p) RANGE_TEXT(&(p)->a.set), RANGE_TEXT(&(p)->b.set)

static number some_member(const sampled_set *s)
{
    return s->member[sample_below(s->count)];
}

/* A member, or a value that is one bit or a few strides away from one. */
static number value_near(const sampled_set *s)
{
    int_type type = s->set.type;
    u128 pattern = some_member(s).low;
    if (!sample_below(3))
        pattern ^= (u128)1 << sample_below(type.bits);
    else if (!sample_below(3))
        pattern += ((u128)sample_below(9) - 4) * s->set.stride;
    return number_from_bits(type, pattern);
}

static sampled_set set_near(const sampled_set *s)
{
    number values[MAX_WITNESSES];
    unsigned count = 1 + sample_below(sample_below(2) ? 2 : MAX_WITNESSES);
    for (unsigned i = 0; i < count; i++)
        values[i] = value_near(s);
    return sample_set_with(s->set.type, values, count);
}

static void expect_members(const set_pair *p, const char *what, const range *got, const sampled_set *from,
                           const range *filter)
{
    EXPECT(is_well_formed(got, p->type), "%s of %s and %s is malformed", what, PAIR_TEXT(p));
    for (unsigned i = 0; i < from->count; i++)
        if (!filter || range_contains(filter, from->member[i]))
            EXPECT(range_contains(got, from->member[i]), "%s of %s and %s is %s, without %s", what,
                   PAIR_TEXT(p), RANGE_TEXT(got), NUMBER_TEXT(from->member[i]));
}

/* Iteration ends on range_is_subset, so it is not enough that the sets are nested. */
static void expect_evident(const range *part, const range *whole)
{
    EXPECT(range_is_subset(part, whole), "%s is not evidently in %s", RANGE_TEXT(part), RANGE_TEXT(whole));
}

static void check_join(const set_pair *p)
{
    range both = range_join(&p->a.set, &p->b.set), none = range_empty(p->type), all = range_full(p->type);
    expect_members(p, "join", &both, &p->a, NULL);
    expect_members(p, "join", &both, &p->b, NULL);
    expect_evident(&p->a.set, &both);
    expect_evident(&p->b.set, &both);
    range again = range_join(&both, &p->b.set), with_none = range_join(&none, &both),
          with_all = range_join(&both, &all);
    EXPECT(range_equal(&again, &both), "a second join changes %s to %s", RANGE_TEXT(&both),
           RANGE_TEXT(&again));
    EXPECT(range_equal(&with_none, &both) && range_is_full(&with_all), "identities: %s", RANGE_TEXT(&both));
    range swapped = range_join(&p->b.set, &p->a.set);
    expect_evident(&swapped, &both);
}

static void check_meet(const set_pair *p)
{
    range both = range_meet(&p->a.set, &p->b.set), swapped = range_meet(&p->b.set, &p->a.set);
    expect_members(p, "meet", &both, &p->a, &p->b.set);
    expect_members(p, "meet", &both, &p->b, &p->a.set);
    EXPECT(range_equal(&both, &swapped), "the order of %s and %s matters", PAIR_TEXT(p));
    range bounds = range_between(p->type, number_max(range_min(&p->a.set), range_min(&p->b.set)),
                                 number_min(range_max(&p->a.set), range_max(&p->b.set)));
    expect_evident(&both, &bounds);
}

static void check_subset(const set_pair *p)
{
    expect_evident(&p->a.set, &p->a.set);
    range common = range_meet(&p->a.set, &p->b.set);
    const range *candidates[] = {&p->a.set, &common};
    for (unsigned i = 0; i < 2; i++) {
        if (!range_is_subset(candidates[i], &p->b.set))
            continue;
        for (unsigned n = 0; n < 64; n++) {
            number value = n < p->a.count ? p->a.member[n] : value_near(n % 2 ? &p->a : &p->b);
            EXPECT(!range_contains(candidates[i], value) || range_contains(&p->b.set, value),
                   "%s is in %s but not in %s", NUMBER_TEXT(value), RANGE_TEXT(candidates[i]),
                   RANGE_TEXT(&p->b.set));
        }
    }
}

static void check_removal(const set_pair *p)
{
    const range *a = &p->a.set;
    number low = some_member(&p->b), high = some_member(&p->b);
    range rest = range_complement(a), clipped = range_clip(a, low, high), without = range_without(a, low);
    range bounds = range_between(p->type, low, high), single = range_single(p->type, low),
          others = range_complement(&single);
    expect_members(p, "clip", &clipped, &p->a, &bounds);
    expect_evident(&clipped, &bounds);
    expect_members(p, "without", &without, &p->a, &others);
    if (a->count < MAX_INTERVALS)
        EXPECT(!range_contains(&without, low), "%s stays in %s", NUMBER_TEXT(low), RANGE_TEXT(&without));
    for (unsigned i = 0; i < p->b.count; i++) {
        number value = p->b.member[i];
        EXPECT(range_contains(a, value) || range_contains(&rest, value), "%s is in neither %s nor %s",
               NUMBER_TEXT(value), RANGE_TEXT(a), RANGE_TEXT(&rest));
        EXPECT(range_contains(&others, value) != number_equal(value, low), "complement of %s",
               NUMBER_TEXT(low));
    }
}

static void check_conversion(const set_pair *p)
{
    int_type type = sample_type(MAX_BITS);
    range converted = range_convert(&p->a.set, type), image = range_convert(&p->b.set, type);
    range sources = range_unconvert(&image, &p->a.set);
    EXPECT(is_well_formed(&converted, type) && is_well_formed(&sources, p->type), "malformed: %s, %s",
           PAIR_TEXT(p));
    for (unsigned i = 0; i < p->a.count; i++) {
        number value = number_from_bits(type, p->a.member[i].low);
        EXPECT(range_contains(&converted, value), "%s converts to %s", RANGE_TEXT(&p->a.set),
               RANGE_TEXT(&converted));
        EXPECT(!range_contains(&image, value) || range_contains(&sources, p->a.member[i]),
               "%s within %s comes from %s", RANGE_TEXT(&image), RANGE_TEXT(&p->a.set), RANGE_TEXT(&sources));
    }
}

static void check_listing(const set_pair *p)
{
    const range *a = &p->a.set;
    EXPECT(range_size(a) >= p->a.count, "size of %s", RANGE_TEXT(a));
    if (range_size(a) > LISTED)
        return;
    number members[LISTED];
    unsigned count = range_members(a, members), found = 0;
    for (unsigned i = 0; i < count; i++) {
        EXPECT(range_contains(a, members[i]) && (!i || number_less(members[i - 1], members[i])),
               "members of %s", RANGE_TEXT(a));
        for (unsigned j = 0; j < p->a.count; j++)
            found += number_equal(members[i], p->a.member[j]);
    }
    EXPECT(found == p->a.count && count <= range_size(a) && range_is_single(a) == (count == 1), "count of %s",
           RANGE_TEXT(a));
}

static void check_least_type(const set_pair *p)
{
    const range *a = &p->a.set;
    number min = range_min(a), max = range_max(a);
    bool negative = number_is_negative(min);
    u128 magnitudes = (negative ? ~min.low : 0) | (number_is_negative(max) ? 0 : max.low);
    unsigned bits = 8;
    while (bits < bit_length(magnitudes) + negative)
        bits *= 2;
    EXPECT(type_equal(range_least_type(a), type_of(bits, negative)), "%s", RANGE_TEXT(a));
}

static void check_narrowing(const set_pair *p)
{
    range narrowed = range_narrow(&p->a.set, &p->b.set);
    expect_members(p, "narrowing", &narrowed, &p->a, &p->b.set);
    expect_evident(&narrowed, &p->a.set);
    range wide = range_widen(&p->a.set, &p->b.set, NULL, 0);
    narrowed = range_narrow(&wide, &p->b.set);
    expect_members(p, "narrowing", &narrowed, &p->b, NULL);
    EXPECT(number_equal(range_min(&narrowed), range_min(&p->b.set)) &&
               number_equal(range_max(&narrowed), range_max(&p->b.set)),
           "%s narrows only to %s for %s", RANGE_TEXT(&wide), RANGE_TEXT(&narrowed), RANGE_TEXT(&p->b.set));
}

static void check_widening(const set_pair *p)
{
    number thresholds[THRESHOLDS];
    for (unsigned i = 0; i < THRESHOLDS; i++)
        thresholds[i] = sample_below(4) ? value_near(&p->b) : sample_value(sample_type(MAX_BITS));
    range wide = range_widen(&p->a.set, &p->b.set, thresholds, THRESHOLDS);
    range again = range_widen(&wide, &p->b.set, thresholds, THRESHOLDS);
    expect_members(p, "widening", &wide, &p->a, NULL);
    expect_members(p, "widening", &wide, &p->b, NULL);
    expect_evident(&p->a.set, &wide);
    expect_evident(&p->b.set, &wide);
    EXPECT(range_equal(&again, &wide), "%s widens again, to %s", RANGE_TEXT(&wide), RANGE_TEXT(&again));
}

/* The least growth that is left: a hole, one stride past a bound, half a stride, or a neighbour. */
static bool find_outsider(const range *r, number *outsider)
{
    number min = range_min(r), max = range_max(r), stride = number_of(r->stride);
    number candidates[] = {
        number_add(range_interval(r, 0).high, stride), number_add(max, stride), number_sub(min, stride),
        number_add(min, number_of(r->stride / 2)),     number_offset(min, 1),   number_offset(min, -1)};
    for (unsigned i = 0; i < sizeof candidates / sizeof *candidates; i++) {
        *outsider = candidates[i];
        if (number_fits(*outsider, r->type) && !range_contains(r, *outsider))
            return true;
    }
    return false;
}

/* Each step loses the holes, passes a threshold, reaches an end or divides the stride. */
static void check_widening_ends(const set_pair *p)
{
    number thresholds[THRESHOLDS], outsider;
    for (unsigned i = 0; i < THRESHOLDS; i++)
        thresholds[i] = value_near(&p->b);
    range r = p->a.set;
    unsigned steps = 0, limit = 3 + THRESHOLDS + 3 * (r.stride > 1 || r.count > 1 ? STRIDE_DIVISORS : 1);
    for (; steps <= limit && find_outsider(&r, &outsider); steps++) {
        range grown = range_single(p->type, outsider);
        r = range_widen(&r, &grown, thresholds, THRESHOLDS);
    }
    EXPECT(steps <= limit, "%s is still growing, at %s", RANGE_TEXT(&p->a.set), RANGE_TEXT(&r));
}

static void expect_text(range r, const char *expected)
{
    char text[RANGE_TEXT_SIZE];
    EXPECT(!strcmp(range_print(&r, text), expected), "%s, not %s", text, expected);
}

static void test_thresholds(void)
{
    test_begin("widening stops at the nearest threshold and keeps the stride");
    int_type type = type_of(8, true);
    number thresholds[] = {number_of(100), number_of(50), number_of(-9), number_of(1000)};
    range zero = range_single(type, number_of(0)), up = range_single(type, number_of(4)),
          down = range_single(type, number_of(-1));
    expect_text(range_widen(&zero, &up, thresholds, 4), "[0, 48] step 4");
    expect_text(range_widen(&zero, &up, NULL, 0), "[0, 124] step 4");
    expect_text(range_widen(&zero, &down, thresholds, 4), "[-9, 0]");
    test_end();
}

static void test_printing(void)
{
    test_begin("printing");
    int_type byte = type_of(8, false), widest = type_of(MAX_BITS, true);
    expect_text(range_empty(byte), "empty");
    expect_text(range_nonzero_of(type_of(8, true)), "[-128, -1] [1, 127]");
    expect_text(range_from_bits(byte, bits_of(0x11, 0x04)), "[4, 238] step 2 zeros 0x10 ones 0x4");
    expect_text(range_full(widest),
                "[-170141183460469231731687303715884105728, 170141183460469231731687303715884105727]");

    /* The longest text: every bound has 39 digits and a sign, and both masks are wide. */
    range_builder b;
    builder_start(&b, widest);
    for (u128 i = 0; i < MAX_INTERVALS; i++)
        builder_add_ordinals(&b, i << 120, (i << 120) + ((u128)3 << 118), 1);
    builder_require_bits(&b, bits_of((u128)1 << 117, (u128)1 << 116));
    builder_require_congruent(&b, number_of(0), 1U << MAX_STRIDE_BITS);
    range longest = builder_finish(&b);
    const char *text = RANGE_TEXT(&longest), *end = strstr(text, " ones ");
    EXPECT(longest.count == MAX_INTERVALS && end && !strcmp(end, " ones 0x100000000000000000000000000000"),
           "%s", text);
    test_end();
}

int main(void)
{
    static const struct {
        const char *name;
        void (*check)(const set_pair *);
    } laws[] = {
        {"join", check_join},
        {"meet", check_meet},
        {"subset", check_subset},
        {"complement, clip and without", check_removal},
        {"convert and unconvert", check_conversion},
        {"size and members", check_listing},
        {"least type", check_least_type},
        {"narrowing", check_narrowing},
        {"widening", check_widening},
        {"widening ends", check_widening_ends},
    };
    for (unsigned i = 0; i < sizeof laws / sizeof *laws; i++) {
        test_begin("%s", laws[i].name);
        sample_seed(i);
        for (unsigned n = 0; n < CASES * test_effort() && !test_has_failed(); n++) {
            set_pair p = {.type = sample_type(MAX_BITS)};
            p.a = sample_set(p.type);
            p.b = sample_below(4) ? set_near(&p.a) : sample_set(p.type);
            if (!test_has_failed())
                laws[i].check(&p);
        }
        test_end();
    }
    test_thresholds();
    test_printing();
    return test_exit_status();
}
