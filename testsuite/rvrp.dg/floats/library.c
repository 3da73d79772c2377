/* Bounds of the library's functions. */
/* { dg-additional-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" { target gcc13+ } } */
#include "../test.h"

#include <math.h>

void sines(double x)
{
    if (sin(x) > 1.001) dead();
    if (!isnan(cos(x)) && !isfinite(x)) dead();
    if (x >= 0.25 && x <= 1 && !(sin(x) > 0.247 && sin(x) < 0.842)) dead();
    if (x >= 3 && x <= 3.3 && cos(x) > -0.98) dead();
    if (x >= 0 && x <= 2 && sin(x) >= 1) live();
}

void within_one(double x, float y)
{
    if (sin(x) > 1) dead();
    if (sinf(y) > 1) live();
}

void powers(float x)
{
    if (x <= 0 && expf(x) > 1.001f) dead();
    if (x >= -80 && x <= 80 && !isnormal(expf(x))) dead();
    if (x >= 0 && x <= 89 && isinf(expf(x))) live();
}

void roots(double x)
{
    double root = sqrt(x);
    if (root >= 3 && root <= 5 && !(x > 8.99 && x < 25.01)) dead();
    if (!isnan(root) && x < 0) dead();
    if (!isnan(root) && signbit(x)) live();
}
