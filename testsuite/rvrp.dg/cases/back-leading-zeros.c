/* A word with at least twenty-two leading zeros is below 1024. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(unsigned size)
{
    if (size == 0 || __builtin_clz(size) < 22) return;
    sink(1);
    if (size >= 1024) dead();
}

OPAQUE void check_twin(unsigned size)
{
    if (size == 0 || __builtin_clz(size) < 21) return;
    sink(1);
    if (size >= 1024) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
