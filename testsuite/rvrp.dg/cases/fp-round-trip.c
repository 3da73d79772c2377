/* An integer below 2^23 comes back no larger from a float with a half added; just above, the sum rounds up. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "reals.h"

OPAQUE void check(uint32_t level)
{
    if (level > 8388607) return;
    uint32_t back = (uint32_t)((float)level + 0.5f);
    if (back > 8388607) dead();
    sink(back);
}

OPAQUE void check_twin(uint32_t level)
{
    if (level > 8388609) return;
    uint32_t back = (uint32_t)((float)level + 0.5f);
    if (back > 8388609) live();
    sink(back);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
