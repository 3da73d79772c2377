/* A bound learnt on the smaller of two ordered values must carry over to the larger one. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int floor_, int top)
{
    if (top < floor_) return;
    sink(1);
    if (floor_ < 12) return;
    sink(2);
    if (top < 12) dead();
}

OPAQUE void check_twin(int floor_, int top)
{
    if (top < floor_) return;
    sink(1);
    if (floor_ < 12) return;
    sink(2);
    if (top <= 12) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any());
        check_twin(any(), any());
    }
    return !reached;
}
