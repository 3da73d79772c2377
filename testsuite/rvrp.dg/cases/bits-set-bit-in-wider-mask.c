/* A bit known to be set makes every mask that contains it non-zero. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(uint32_t status)
{
    if ((status & 0x20) == 0) return;
    sink(1);
    if ((status & 0x130) == 0) dead();
}

OPAQUE void check_twin(uint32_t status)
{
    if ((status & 0x20) == 0) return;
    sink(1);
    if ((status & 0x150) == 0) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
