/* After an ordered comparison has held, neither side is NaN; after its opposite has failed, either may be. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "reals.h"

OPAQUE void check(double sample, double limit)
{
    if (!(sample < limit)) return;
    sink(1);
    if (isnan(sample) || isnan(limit)) dead();
}

OPAQUE void check_twin(double sample, double limit)
{
    if (sample >= limit) return;
    sink(1);
    if (isnan(sample) || isnan(limit)) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(real(), real());
        check_twin(real(), real());
    }
    return !reached;
}
