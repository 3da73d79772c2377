/* A square root needs the library only for an operand below zero. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "../test.h"

#include <errno.h>
#include <math.h>

OPAQUE double length(double x, double y)
{
    return sqrt(x * x + y * y); /* { dg-change "errno: sqrt.* sets no errno" { target x86_64-*-* aarch64-*-* } } */
}

OPAQUE float clipped(float x)
{
    return x < 0 ? 0 : sqrtf(x); /* { dg-change "errno: sqrt" { target x86_64-*-* aarch64-*-* } } */
}

OPAQUE double cone(double x, double y)
{
    return sqrt(x * x - y * y); /* { dg-no-change "errno" } */
}

int main(void)
{
    errno = 0;
    CHECK(length(-3, 4) == 5 && isnan(length(NAN, 1)) && signbit(clipped(-0.0f)) && !errno);
    CHECK(isnan(cone(1, 2)) && errno == EDOM);
    return 0;
}
