/* Set operations against bit sets, on every set of values of 1 to 4 bits. */
#include "range/builder.h"
#include "support/report.h"
#include "support/sample.h"

enum { SMALL_BITS = 4, SMALL_VALUES = 16, SMALL_SETS = 1 << SMALL_VALUES, PAIRS = 1 << 16 };

/* Bit n stands for the type's minimum plus n. */
typedef unsigned value_set;

typedef struct {
    int_type type;
    unsigned values, sets;
    int min;
    range *built; /* for each set, what the builder makes of its members */
} universe;

/* Reads the fields as range.h defines them, so that range_contains is under test too. */
static value_set members_of(const range *r)
{
    unsigned sign = r->type.is_signed ? 1U << (r->type.bits - 1) : 0;
    value_set set = 0;
    for (unsigned i = 0; i < r->count; i++)
        for (unsigned x = (unsigned)r->part[i].first; x <= r->part[i].last; x++)
            if ((x - (unsigned)r->part[0].first) % r->stride == 0 && !((x ^ sign) & r->bits.zeros) &&
                !(~(x ^ sign) & r->bits.ones))
                set |= 1U << x;
    return set;
}

static unsigned count_runs(value_set set)
{
    return count_ones(set & ~(set << 1));
}

static value_set values_between(const universe *u, int low, int high)
{
    value_set set = 0;
    for (unsigned n = 0; n < u->values; n++)
        set |= (unsigned)(low <= u->min + (int)n && u->min + (int)n <= high) << n;
    return set;
}

static void fill(universe *u)
{
    for (value_set set = 0; set < u->sets; set++) {
        range_builder b;
        builder_start(&b, u->type);
        for (unsigned n = 0; n < u->values; n++)
            if (set >> n & 1)
                builder_add_ordinals(&b, n, n, 0);
        u->built[set] = builder_finish(&b);
    }
}

/* The range must have the values, and be the one form of whatever it has. */
static void expect_superset(const universe *u, const char *what, range got, value_set wanted)
{
    if (!is_well_formed(&got, u->type)) {
        test_fail("%s is malformed", what);
        return;
    }
    value_set has = members_of(&got);
    EXPECT(!(wanted & ~has), "%s gives %s for %s", what, RANGE_TEXT(&got), RANGE_TEXT(&u->built[wanted]));
    EXPECT(range_equal(&got, &u->built[has]), "%s gives %s, which is also written %s", what, RANGE_TEXT(&got),
           RANGE_TEXT(&u->built[has]));
}

/* Besides, it must have no others if the form can hold the set. */
static void expect_exact(const universe *u, const char *what, range got, value_set wanted)
{
    expect_superset(u, what, got, wanted);
    if (members_of(&u->built[wanted]) == wanted)
        EXPECT(members_of(&got) == wanted, "%s gives %s for %s", what, RANGE_TEXT(&got),
               RANGE_TEXT(&u->built[wanted]));
}

static void check_normal_form(const universe *u)
{
    for (value_set set = 0; set < u->sets; set++) {
        expect_superset(u, "the builder", u->built[set], set);
        if (count_runs(set) <= MAX_INTERVALS)
            EXPECT(members_of(&u->built[set]) == set, "set %#x became %s", set, RANGE_TEXT(&u->built[set]));
    }
}

static void check_constructors(const universe *u)
{
    int end = u->min + (int)u->values;
    value_set all = u->sets - 1, zero = values_between(u, 0, 0);
    expect_exact(u, "empty", range_empty(u->type), 0);
    expect_exact(u, "full", range_full(u->type), all);
    expect_exact(u, "nonzero", range_nonzero_of(u->type), all ^ zero);
    value_set truth = u->min == -1 ? all ^ zero : zero << 1;
    for (unsigned can = 0; can < 4; can++)
        expect_exact(u, "truth", range_truth(u->type, can & 1, can & 2),
                     (can & 1 ? zero : 0) | (can & 2 ? truth : 0));
    for (int low = u->min; low < end; low++)
        expect_exact(u, "single", range_single(u->type, number_of(low)), values_between(u, low, low));
    for (int low = u->min - 2; low < end + 2; low++)
        for (int high = u->min - 2; high < end + 2; high++)
            expect_exact(u, "between", range_between(u->type, number_of(low), number_of(high)),
                         values_between(u, low, high));
    for (unsigned zeros = 0; zeros < u->values; zeros++)
        for (unsigned ones = 0; ones < u->values; ones++) {
            value_set set = 0;
            for (int x = u->min; x < end; x++)
                set |= (unsigned)(!((unsigned)x & zeros) && !(~(unsigned)x & ones)) << (x - u->min);
            expect_exact(u, "from bits", range_from_bits(u->type, bits_of(zeros, ones)), set);
        }
}

static void check_queries(const universe *u)
{
    for (value_set given = 0; given < u->sets; given++) {
        const range *r = &u->built[given];
        value_set set = members_of(r);
        for (int x = u->min - 1; x <= u->min + (int)u->values; x++)
            EXPECT(range_contains(r, number_of(x)) == (x >= u->min && set >> (x - u->min) & 1),
                   "contains %d: %s", x, RANGE_TEXT(r));
        EXPECT(range_is_empty(r) == !set, "empty: %s", RANGE_TEXT(r));
        EXPECT(range_is_single(r) == (count_ones(set) == 1), "single: %s", RANGE_TEXT(r));
        EXPECT(range_is_full(r) == (set == u->sets - 1), "full: %s", RANGE_TEXT(r));
        EXPECT(range_is_nonnegative(r) == !(set & values_between(u, u->min, -1)), "nonnegative: %s",
               RANGE_TEXT(r));
        EXPECT(range_is_boolean(r) == !(set & ~values_between(u, 0, 1)), "boolean: %s", RANGE_TEXT(r));
        number members[SMALL_VALUES];
        unsigned count = range_members(r, members), n = 0;
        EXPECT(count == count_ones(set) && count <= range_size(r), "size: %s", RANGE_TEXT(r));
        for (value_set rest = set; rest && n < count; rest &= rest - 1)
            EXPECT(number_equal(members[n++], number_of(u->min + (int)trailing_zeros(rest))), "members: %s",
                   RANGE_TEXT(r));
        if (count)
            EXPECT(number_equal(range_min(r), members[0]) && number_equal(range_max(r), members[count - 1]),
                   "bounds: %s", RANGE_TEXT(r));
    }
}

static void check_removal(const universe *u)
{
    for (unsigned n = 0; n < (u->sets < PAIRS / 16 ? 16 * u->sets : PAIRS); n++) {
        const range *r = &u->built[n % u->sets];
        value_set set = members_of(r), rest = ~set & (u->sets - 1);
        int low = u->min - 1 + (int)sample_below(u->values + 2),
            high = u->min - 1 + (int)sample_below(u->values + 2);
        (count_runs(set) == 1 ? expect_exact : expect_superset)(u, "complement", range_complement(r), rest);
        expect_exact(u, "clip", range_clip(r, number_of(low), number_of(high)),
                     set & values_between(u, low, high));
        expect_exact(u, "without", range_without(r, number_of(low)), set & ~values_between(u, low, low));
    }
}

/* All pairs up to 3 bits, and as many seeded ones at 4. */
static void check_pairs(const universe *u)
{
    bool all = u->type.bits < SMALL_BITS;
    for (unsigned n = 0; n < (all ? u->sets * u->sets : PAIRS * test_effort()); n++) {
        const range *a =
            &u->built[all ? n % u->sets : sample_below(u->sets) & (n % 2 ? sample_below(u->sets) : ~0U)];
        const range *b = &u->built[all ? n / u->sets : sample_below(u->sets)];
        value_set x = members_of(a), y = members_of(b);
        expect_superset(u, "join", range_join(a, b), x | y);
        expect_exact(u, "meet", range_meet(a, b), x & y);
        expect_superset(u, "widen", range_widen(a, b, NULL, 0), x | y);
        range narrowed = range_narrow(a, b);
        expect_superset(u, "narrow", narrowed, x & y);
        EXPECT(!(members_of(&narrowed) & ~x), "narrowing %s gives %s", RANGE_TEXT(a), RANGE_TEXT(&narrowed));
        EXPECT(range_is_subset(a, b) == !(x & ~y), "subset: %s, %s", RANGE_TEXT(a), RANGE_TEXT(b));
        EXPECT(range_equal(a, b) == (x == y), "equal: %s, %s", RANGE_TEXT(a), RANGE_TEXT(b));
    }
}

/* Where a value lands among those of another type. */
static unsigned converted_index(int value, int_type type)
{
    return (unsigned)(value + (type.is_signed << (type.bits - 1))) % (1U << type.bits);
}

static void check_conversions(const universe *u)
{
    for (unsigned n = 0; n < PAIRS / 4 * test_effort(); n++) {
        int_type type = type_of(1 + sample_below(SMALL_BITS), sample_below(2));
        const range *r = &u->built[sample_below(u->sets)];
        range converted = range_convert(r, type), image = sample_set(type).set;
        value_set set = members_of(r), images = 0, sources = 0;
        for (unsigned x = 0; x < u->values; x++) {
            unsigned index = converted_index(u->min + (int)x, type);
            images |= (set >> x & 1) << index;
            sources |= (members_of(&image) >> index & 1) << x;
        }
        EXPECT(is_well_formed(&converted, type) && !(images & ~members_of(&converted)),
               "convert gives %s for %s", RANGE_TEXT(&converted), RANGE_TEXT(r));
        expect_superset(u, "unconvert", range_unconvert(&image, r), set & sources);
    }
}

int main(void)
{
    static const struct {
        const char *name;
        void (*check)(const universe *);
    } tests[] = {
        {"normal form", check_normal_form}, {"constructors", check_constructors},
        {"queries", check_queries},         {"complement, clip and without", check_removal},
        {"pairs of sets", check_pairs},     {"conversions", check_conversions},
    };
    static range built[SMALL_SETS];
    for (unsigned bits = 1; bits <= SMALL_BITS; bits++)
        for (int is_signed = 0; is_signed < 2; is_signed++) {
            universe u = {type_of(bits, is_signed), 1U << bits, 1U << (1U << bits),
                          -(is_signed << (bits - 1)), built};
            fill(&u);
            for (unsigned i = 0; i < sizeof tests / sizeof *tests; i++) {
                test_begin("%s of %c%u", tests[i].name, is_signed ? 's' : 'u', bits);
                sample_seed(i);
                tests[i].check(&u);
                test_end();
            }
        }
    return test_exit_status();
}
