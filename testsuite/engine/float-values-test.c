/* Single floats against the host's arithmetic and its reading of decimals, and sets of them. */
#include "support/float-reference.h"
#include "support/report.h"
#include "support/sample.h"

#include <fenv.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLES = 100000, PRINTED = 1000, CHAINS = 2000, MOST_WIDENINGS = 20 };

static void check_arithmetic(int_type format, real x, real y)
{
    static const rounding modes[ROUNDING_MODES] = {ROUND_TO_EVEN, ROUND_DOWN, ROUND_UP, ROUND_TO_ZERO};
    static const op_code codes[] = {OP_FLOAT_ADD, OP_FLOAT_MUL, OP_FLOAT_DIV, OP_SQRT, OP_RINT};
    for (unsigned m = 0; m < ROUNDING_MODES && !real_is_nan(format, x) && !real_is_nan(format, y); m++) {
        fesetround(host_rounding[m]);
        rounding mode = modes[m];
        const real ours[] = {real_add(format, x, y, mode), real_mul(format, x, y, mode),
                             real_div(format, x, y, mode), real_sqrt(format, x, mode),
                             real_round(format, x, mode)};
        for (unsigned i = 0; i < sizeof codes / sizeof *codes; i++) {
            i128 theirs[MAX_OUTCOMES];
            float_outcomes((operation){.code = codes[i], .type = format}, format, x, y, theirs);
            EXPECT(real_is_nan(format, (real)theirs[0]) ? real_is_nan(format, ours[i]) : ours[i] == theirs[0],
                   "%s of %a and %a in mode %u is %a, not %a", op_name(codes[i]), float_value(format, x),
                   float_value(format, y), m, float_value(format, (real)theirs[0]),
                   float_value(format, ours[i]));
        }
    }
    fesetround(FE_TONEAREST);
}

static void check_text(int_type format, double value, const char *expected)
{
    char text[REAL_TEXT_SIZE];
    EXPECT(!strcmp(real_print(format, float_fit(format, value), text), expected), "%s is printed as %s",
           expected, text);
}

static void check_reads_back(int_type format, real x)
{
    char text[REAL_TEXT_SIZE];
    real_print(format, x, text);
    EXPECT(real_is_nan(format, x) ||
               float_fit(format, format.bits == 32 ? strtof(text, NULL) : strtod(text, NULL)) == x,
           "%a is printed as %s", float_value(format, x), text);
}

static void check_widening(int_type format)
{
    const number thresholds[] = {number_of(sample_real(format)), number_of(sample_real(format))};
    range wide = reals_constant(format, sample_real(format));
    bool has_nan = reals_may_be_nan(&wide);
    for (unsigned n = 0, growths = 0; n < 10 * MOST_WIDENINGS; n++) {
        range grown = reals_constant(format, sample_real(format)),
              next = range_widen(&wide, &grown, thresholds, 2);
        has_nan |= reals_may_be_nan(&grown);
        growths += !range_equal(&next, &wide);
        EXPECT(range_is_subset(&wide, &next) && range_is_subset(&grown, &next) &&
                   reals_may_be_nan(&next) == has_nan && growths < MOST_WIDENINGS,
               "%s and %s widen to %s", RANGE_TEXT(&wide), RANGE_TEXT(&grown), RANGE_TEXT(&next));
        wide = next;
    }
}

int main(void)
{
    const int_type small = format_of(8, 3), formats[] = {binary32(), binary64()};
    sample_seed(1);
    test_begin("arithmetic on all floats of 8 bits, in every mode");
    for (real x = INT8_MIN; x <= INT8_MAX; x++)
        for (real y = INT8_MIN; y <= INT8_MAX; y++)
            check_arithmetic(small, x, y);
    test_end();

    test_begin("arithmetic on samples of binary32 and binary64, in every mode");
    for (unsigned n = 0; n < SAMPLES * test_effort(); n++)
        check_arithmetic(formats[n % 2], sample_real(formats[n % 2]), sample_real(formats[n % 2]));
    test_end();

    test_begin("floats are printed briefly, and read back as they were");
    check_text(binary32(), 0.1, "0.1");
    check_text(binary32(), -1023.5, "-1023.5");
    check_text(binary32(), 0x1.fffffep127, "3.4028235e38");
    check_text(binary64(), 0x1p-1074, "5e-324");
    check_text(binary64(), 0.0001, "0.0001");
    check_text(binary64(), 1e15, "1000000000000000");
    check_text(binary64(), -0.0, "-0");
    for (unsigned n = 0; n < PRINTED * test_effort(); n++)
        check_reads_back(formats[n % 2], sample_real(formats[n % 2]));
    test_end();

    test_begin("widening floats loses no value, adds no NaN, and ends");
    for (unsigned n = 0; n < CHAINS * test_effort(); n++)
        check_widening(formats[n % 2]);
    test_end();
    return test_exit_status();
}
