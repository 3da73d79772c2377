/* The signed remainder of a non-negative value by a positive one lies between zero and the divisor. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int tick, int period)
{
    if (tick < 0 || period <= 0) return;
    int phase = tick % period;
    if (phase < 0 || phase >= period) dead();
    sink((size_t)phase);
}

OPAQUE void check_twin(int tick, int period)
{
    if (period <= 0) return;
    int phase = tick % period;
    if (phase < 0 || phase >= period) live();
    sink((size_t)phase);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any());
        check_twin(any(), any());
    }
    return !reached;
}
