/* A remainder of at least four means the dividend is at least four. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int day)
{
    if (day % 7 < 4) return;
    sink(1);
    if (day < 4) dead();
}

OPAQUE void check_twin(int day)
{
    if (day % 7 < 4) return;
    sink(1);
    if (day <= 4) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
