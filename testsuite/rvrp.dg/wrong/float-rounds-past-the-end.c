/* A conversion or a sum in floating point can round to a value just outside the range that exact arithmetic would give. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "../test.h"


OPAQUE int up_through_float(int32_t x) { return x >= 0 && x <= 33554435 && (int32_t)(float)x > 33554435; }
OPAQUE int down_through_float(int32_t x) { return x >= 16777217 && x < 20000000 && (int32_t)(float)x < 16777217; }
OPAQUE int up_through_double(uint64_t x) { return x < UINT64_MAX && (double)x >= 0x1p64; }
OPAQUE int narrowed_to_one(double x) { return x >= 0 && x < 1 && (int)((float)x * 64) == 64; }
OPAQUE int sum_reaches_end(float x) { return x >= 0 && x < 1 && (int)(x + 7) == 8; }
OPAQUE int below_half_rounds_up(float x) { return x >= 0 && x < 0.5f && (int)(x + 0.5f) == 1; }
OPAQUE int negative_gives_zero(double x) { return x < 0 && x > -5 && (int)x == 0; }
OPAQUE int square_underflows(double x) { return x > 0 && x * x == 0; }
OPAQUE int narrowing_overflows(double x) { return x > 0 && x < 1e300 && (float)x > 0x1.fffffep127f; }
OPAQUE int addition_is_lost(float x) { return x > 0 && x < 1e9f && !(x + 1 > x); }

int main(void)
{
    CHECK(up_through_float(33554435) && !up_through_float(33554433));
    CHECK(down_through_float(16777217) && !down_through_float(16777218));
    CHECK(up_through_double(UINT64_MAX - 1000) && !up_through_double(UINT64_MAX - 2000));
    CHECK(narrowed_to_one(0x1.ffffffffp-1) && !narrowed_to_one(0x1.fffffep-1));
    CHECK(sum_reaches_end(0x1.fffffep-1f) && !sum_reaches_end(0.99f));
    CHECK(below_half_rounds_up(0x1.fffffep-2f) && !below_half_rounds_up(0.49f));
    CHECK(negative_gives_zero(-0.9) && !negative_gives_zero(-1));
    CHECK(square_underflows(1e-200) && !square_underflows(1e-100));
    CHECK(narrowing_overflows(1e39) && !narrowing_overflows(1e38));
    CHECK(addition_is_lost(0x1p24f) && !addition_is_lost(0x1p23f));
    return 0;
}
