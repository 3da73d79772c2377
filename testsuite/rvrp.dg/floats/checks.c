/* UBSan's checks of floats, and those of the integers that floats are converted to. */
/* { dg-options "-fsanitize=float-cast-overflow,float-divide-by-zero,bounds" } */
/* From GCC 13 on, its own ranges of floats would take some of them first. */
/* { dg-additional-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" { target gcc13+ } } */
#include "../test.h"

extern unsigned char gamma_table[256];

int clamped(float x)
{
    x = x > 0 ? x : 0;
    x = x < 1 ? x : 1;
    int index = (int)(x * 255 + 0.5f); /* { dg-change "check removed" } */
    return gamma_table[index];         /* { dg-change "bounds check removed" } */
}

int lets_nan_through(float x)
{
    x = x < 0 ? 0 : x > 1 ? 1 : x;
    return (int)(x * 255); /* { dg-kept {needs .* \* 255 > -2147483904 and .* \* 255 < 2147483648; .* is in \[-0, 255\] NaN} } */
}

double inverse(double x)
{
    return x > 0 ? 1 / x : 0; /* { dg-change "check removed" } */
}

double damped(double x)
{
    return x / (1 + x * x); /* { dg-change "check removed" } */
}

double underflows(double x)
{
    return x > 0 ? 1 / (x * x) : 0; /* { dg-kept {needs x \* x != 0; x \* x is in \[0, inf\]} } */
}
