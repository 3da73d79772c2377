/* A float that is clamped, NaN included, to just under 48 converts to an index from 0 to 47. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "reals.h"

OPAQUE void check(float position)
{
    if (!(position > 0)) position = 0;
    if (position >= 48) position = 47.5f;
    int index = (int)position;
    if (index < 0 || index > 47) dead();
    sink(index);
}

OPAQUE void check_twin(float position)
{
    if (!(position > 0)) position = 0;
    if (position > 48) position = 47.5f;
    int index = (int)position;
    if (index < 0 || index > 47) live();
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
