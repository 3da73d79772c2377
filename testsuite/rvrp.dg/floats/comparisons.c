/* What tests say of their operands, NaNs and zeros included. */
/* { dg-additional-options "-ffp-contract=off" } */
#include "../test.h"

#include <math.h>

void ordered(double x, double y)
{
    if (x > y && isunordered(x, y)) dead();
    if (x > y && !signbit(y) && isinf(y)) dead();
    if (!(x <= y) && isnan(y)) live();
}

void combined(float x, float y)
{
    if (x == y & x != x) dead();
    if (islessgreater(x, y) & y == x) dead();
    if (!(isless(x, y) | isgreaterequal(x, y)) && x != y) live();
    if (x != y & y != y) live();
}

void zeros(float x)
{
    if (x > 5 && signbit(x)) dead();
    if (x >= 0 && signbit(x) && x != 0) dead();
    if (x >= 0 && signbit(x)) live();
}

void classes(double x)
{
    if (x > __DBL_MAX__ && !isinf(x)) dead();
    if (x >= 1 && x <= 2 && fpclassify(x) != FP_NORMAL) dead();
    if (x > 0 && x <= 2 && fpclassify(x) != FP_NORMAL) live();
}

void differences(double x, double y)
{
    if (x > y && isless(x - y, 0)) dead();
    if (x > y && x - y == 0) live(); /* where subnormals are flushed */
}

void backward(double x, int n)
{
    if (x * x <= 4 && isgreater(x, 2.001)) dead();
    if (x * 3 + 1 < 10 && isgreater(x, 3)) dead();
    if (n * 0.5 < 10 && n > 19) dead();
    if ((float)x < 1 && x > 0.9999) live();
}

void integers(float x)
{
    if (x >= 0 && x < 256 && (int)floorf(x) > 255) dead();
    if (x >= 0 && x <= 255.4f && lroundf(x) > 255) dead();
    if (x >= 0 && x <= 255 && lrintf(x) > 255) dead();
    if (x >= 0 && x <= 255.4f && lrintf(x) > 255) live(); /* in another rounding mode */
    if (x >= 0 && x < 256 && lroundf(x) > 255) live();
}

/* A value that does not fit converts to anything. */
void too_large(float x)
{
    if (x >= 0 && (int)x < 0) live();
}
