/* A function that ignores the signs of zeros may return either, to a caller that heeds them. */
/* { dg-do run } */
#include "../test.h"

__attribute__((optimize("no-signed-zeros"), noinline)) static double positive(double x)
{
    return x == 0 ? 0.0 : __builtin_fabs(x) == x ? x : 1;
}

OPAQUE int agrees(double x)
{
    double result = positive(x);
    volatile double seen = result;
    return !__builtin_signbit(result) == !__builtin_signbit(seen);
}

int main(void)
{
    CHECK(agrees(-0.0));
    return 0;
}
