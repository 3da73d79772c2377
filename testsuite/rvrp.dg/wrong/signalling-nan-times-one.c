/* GCC drops a product with 1 once it has unrolled the loop, so fminf gets the signalling NaN and gives a NaN. */
/* { dg-do run { target x86_64-*-* } } */
/* { dg-options "-O3 -lm" } */
#include "../test.h"

#include <math.h>

OPAQUE int nans(float x)
{
    int count = 0;
    for (int gain = 1; gain <= 2; gain++)
        count += (unsigned)(int)fminf(fabsf(x) * gain, 255) > 255;
    return count;
}

int main(void)
{
    CHECK(nans(__builtin_nansf("")) == 1);
    return 0;
}
