/* A word whose low sixteen bits are not all zero is not zero when cast to thirty-two bits. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int64_t word)
{
    uint32_t low = (uint32_t)word;
    sink(low);
    if ((word & 0xffff) == 0) return;
    sink(1);
    if (low == 0) dead();
}

OPAQUE void check_twin(int64_t word)
{
    uint32_t low = (uint32_t)word;
    sink(low);
    if ((word & 0xffffffffff) == 0) return;
    sink(1);
    if (low == 0) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
