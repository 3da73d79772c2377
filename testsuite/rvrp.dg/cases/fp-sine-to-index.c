/* The sine of a finite angle, moved up by one and scaled by 31.5, is an index below 64. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "reals.h"

OPAQUE void check(double angle)
{
    if (!isfinite(angle)) return;
    int index = (int)((sin(angle) + 1) * 31.5);
    if (index < 0 || index >= 64) dead();
    sink(index);
}

OPAQUE void check_twin(double angle)
{
    if (!isfinite(angle)) return;
    int index = (int)((sin(angle) + 1) * 32);
    if (index < 0 || index >= 64) live();
    sink(index);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(real());
        check_twin(real());
    }
    return !reached;
}
