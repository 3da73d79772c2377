/* Results may be rounded either way, with no option that says so. */
/* { dg-do run { target x86_64-*-* aarch64-*-* } } */
/* { dg-options "-ffp-contract=off -lm" } */
/* From GCC 13 on, its own ranges of floats take them to be rounded to nearest. */
/* { dg-additional-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" { target gcc13+ } } */
#include "../test.h"

#include <fenv.h>
#include <math.h>

OPAQUE int rises(float x) { return x >= 0 && x <= 1e-20f && 1 + x > 1; }
OPAQUE int cancels_below(double x) { return x >= 1 && x <= 2 && signbit(x - 1); }
OPAQUE int stays_finite(float x) { return x >= 1e30f && x <= 2e30f && isfinite(x * x); }
OPAQUE int converts_up(int n) { return n > 0 && n <= 16777217 && (float)n > 16777216; }
OPAQUE int rounds_up(double x) { return x > 0 && x < 0.25 && lrint(x) == 1 && rint(x) == 1; }

OPAQUE int sine_passes_one(float x) { return sinf(x) < -1; }

OPAQUE void still_bounded(float x)
{
    if (x >= 0 && x <= 1 && x * 3 + 1 > 4) dead();
}

int main(void)
{
    fesetround(FE_UPWARD);
    CHECK(rises(1e-25f) && converts_up(16777217) && rounds_up(0.125));
    fesetround(FE_DOWNWARD);
    CHECK(cancels_below(1) && stays_finite(1.5e30f));
    volatile float angle = 0x1.2d97c8p+2f, sine = sinf(angle);
    CHECK(sine_passes_one(angle) == (sine < -1));
    return 0;
}
