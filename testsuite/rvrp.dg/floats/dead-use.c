/* Early on, a call that is about to be deleted still uses the quotient. The division must stay all the same. */
/* { dg-do run { target x86_64-*-* aarch64-*-* } } */
/* { dg-options "-O1 -fno-tree-dominator-opts -lm" } */
#include "../test.h"

#include <fenv.h>
#include <math.h>

OPAQUE int divides_by_zero(double x) { return x == 0 && isinf(1 / x); }

int main(void)
{
    CHECK(divides_by_zero(0) && fetestexcept(FE_DIVBYZERO));
    return 0;
}
