/* Five eighths of a size that is too small to wrap never exceeds that size. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(uint32_t size)
{
    if (size > 1000000) return;
    uint32_t threshold = size * 5 / 8;
    if (threshold > size) dead();
    sink(threshold);
}

OPAQUE void check_twin(uint32_t size)
{
    if (size > 1000000) return;
    uint32_t threshold = size * 5 / 8;
    if (threshold >= size) live();
    sink(threshold);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
