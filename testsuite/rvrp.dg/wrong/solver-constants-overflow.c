/* Offsets and coefficients inside a relation solver can overflow sixty-four bits even when the program does not. */
/* { dg-do run } */
#include <stdint.h>

#include "../test.h"

OPAQUE int lowest_offset(int64_t v)
{
    if (v < 0) return -1;
    int64_t moved = v - INT64_MAX;
    moved -= 1;
    if (moved > -1) return -2;
    return v < 1 ? 1 : 2;
}

OPAQUE int large_factors(int64_t v)
{
    if (v >= 0) return -1;
    int64_t t = v + 3000000000;
    t *= -3000000000;
    t *= 3000000000;
    return t > 0;
}

OPAQUE int far_apart(int64_t a, int64_t b, int64_t c)
{
    if (a < 0 || b < 0 || a - INT64_MAX > b || b - INT64_MAX > c) return -1;
    return a > c;
}

int main(void)
{
    CHECK(lowest_offset(0) == 1 && lowest_offset(INT64_MAX) == 2);
    CHECK(large_factors(-3000000000) == 0 && large_factors(-3000000001) == 1 && large_factors(-2999999999) == 0);
    CHECK(far_apart(9, 0, 3) == 1 && far_apart(3, 0, 9) == 0);
    return 0;
}
