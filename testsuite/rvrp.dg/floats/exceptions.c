/* A comparison with one outcome still raises its exception for a NaN, and its operands theirs. */
/* { dg-do run { target x86_64-*-* aarch64-*-* } } */
/* { dg-options "-lm" } */
/* From GCC 13 on, its own ranges of floats fold these tests, and the exceptions go with them. */
/* { dg-additional-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" { target gcc13+ } } */
#include "../test.h"

#include <fenv.h>
#include <math.h>

#define RAISES(call) (feclearexcept(FE_INVALID), (void)(call), fetestexcept(FE_INVALID))

OPAQUE void guarded(double x)
{
    if (fabs(x) + 1 < 0.5) dead();
}

OPAQUE int as_value(double x) { return fabs(x) + 1 < 0.5; }
OPAQUE int in_sum(double x, int n) { return n + 2 * (fabs(x) + 1 < 0.5); }

OPAQUE void stores(double x, volatile int *flag)
{
    if (fabs(x) + 1 < 0.5) *flag = 1;
}

OPAQUE int quiet(double x)
{
    return isless(fmin(fabs(x), 3), -1); /* { dg-change "constant" } */
}

OPAQUE void overflows(double x)
{
    if (x > 1e200 && x * x < 1e300) dead();
}

OPAQUE int divides_by_zero(double x) { return x == 0 && isinf(1 / x); }

/* Each has one result, and may overflow on the way. */
OPAQUE int returned(double x) { return x > 1e200 ? x * x > 5 : 7; }
OPAQUE int converted(double x) { return x > 1e200 ? (int)fmin(x * x, 2.5) : 7; }

OPAQUE void switched(double x)
{
    if (x > 1e200)
        switch ((int)fmin(x * x, 2.5)) {
        case 0: sink(3); break;
        case 1: sink(1); sink(2); break;
        case 3: sink(5); sink(0);
        }
}

OPAQUE void switched_widely(double x)
{
    if (x > 1e100)
        switch (lrint(fmin(x * x, 2.5))) {
        case 0: sink(3); break;
        case 1: sink(1); sink(2); break;
        case 7: sink(5); sink(0);
        }
}

#define OVERFLOWS(call) (feclearexcept(FE_OVERFLOW), (void)(call), fetestexcept(FE_OVERFLOW))

int main(void)
{
    int flag = 0;
    CHECK(RAISES(guarded(NAN)) && RAISES(as_value(NAN)) && RAISES(in_sum(NAN, 1)) && RAISES(stores(NAN, &flag)));
    CHECK(!RAISES(guarded(1)) && !RAISES(quiet(NAN)));
    overflows(1e250);
    CHECK(divides_by_zero(0) && fetestexcept(FE_OVERFLOW) && fetestexcept(FE_DIVBYZERO));
    CHECK(OVERFLOWS(returned(1e250)));
    CHECK(OVERFLOWS(converted(1e250)));
    CHECK(OVERFLOWS(switched(1e250)));
    CHECK(OVERFLOWS(switched_widely(1e250)));
    return 0;
}
