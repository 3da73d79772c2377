/* A value from 0 to 1, scaled by 1023 and rounded, indexes a table of 1024; minus zero gives index 0. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "reals.h"

OPAQUE void check(float shade)
{
    if (!(shade >= 0 && shade <= 1)) return;
    int index = (int)(shade * 1023 + 0.5f);
    if (index < 0 || index >= 1024) dead();
    sink(index);
}

OPAQUE void check_twin(float shade)
{
    if (!(shade >= 0 && shade <= 1)) return;
    int index = (int)(shade * 1023.5f + 0.5f);
    if (index < 0 || index >= 1024) live();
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
