/* A value whose magnitude is below a limit is itself below that limit. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int delta, int limit)
{
    if (delta == INT_MIN) return;
    if (__builtin_abs(delta) >= limit) return;
    sink(1);
    if (delta >= limit) dead();
}

OPAQUE void check_twin(int delta, int limit)
{
    if (delta == INT_MIN) return;
    if (__builtin_abs(delta) > limit) return;
    sink(1);
    if (delta >= limit) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any());
        check_twin(any(), any());
    }
    return !reached;
}
