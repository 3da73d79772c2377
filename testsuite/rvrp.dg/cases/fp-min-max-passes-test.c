/* fmax and fmin drop a NaN, so their clamp passes a wider range test; a clamp made of comparisons lets the NaN through. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "reals.h"

OPAQUE void check(float volume)
{
    volume = fminf(fmaxf(volume, 10), 80);
    if (!(volume >= 0 && volume <= 100)) dead();
    sink(volume > 50);
}

OPAQUE void check_twin(float volume)
{
    volume = volume < 10 ? 10 : volume > 80 ? 80 : volume;
    if (!(volume >= 0 && volume <= 100)) live();
    sink(volume > 50);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(real());
        check_twin(real());
    }
    return !reached;
}
