/* A value above three times a small unsigned value is also above that value. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(uint64_t budget, uint32_t cost)
{
    if (budget <= 3 * (uint64_t)cost) return;
    sink(1);
    if (budget <= cost) dead();
}

OPAQUE void check_twin(uint64_t budget, uint32_t cost)
{
    if (budget < 3 * (uint64_t)cost) return;
    sink(1);
    if (budget <= cost) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any());
        check_twin(any(), any());
    }
    return !reached;
}
