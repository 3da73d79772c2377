/* Under -ffast-math, arithmetic may be rewritten and a NaN may pass any test. */
/* { dg-options "-ffast-math" } */
#include "../test.h"

#include <math.h>

void regrouped(unsigned char n)
{
    float sum = n + 1e10f;
    sink((size_t)sum);
    if ((int)(sum * 1e-9f) > 11) live();
}

void nan_may_pass(float x)
{
    if (x >= 0 && x <= 1 && (int)x < 0) live();
}

void exact(unsigned char n, float x)
{
    if (fminf(n, 100) > 101) dead();
    if (x > 2 && fabsf(x) > 0 && x < 1) dead();
}
