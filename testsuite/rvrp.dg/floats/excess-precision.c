/* On the x87 a value changes when it leaves its register, so no test of it counts. */
/* { dg-require-effective-target x86_64-*-* } */
/* { dg-options "-mfpmath=387" } */
#include "../test.h"

void rounds_later(float x, float y)
{
    float sum = x + y;
    if (sum >= 0 && sum < 1) {
        sink(0);
        if ((int)sum > 0) live();
    }
}

void does_not_overflow(float x)
{
    if (x > 1e30f && x < 2e30f && x * x / 1e30f < 1e35f) live();
}
