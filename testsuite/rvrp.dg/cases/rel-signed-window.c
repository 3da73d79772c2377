/* If a six-element window fits, an element inside it passes the unsigned bounds check. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int pos, int count)
{
    if (count < 0 || pos < 0 || pos >= count - 5) return;
    sink(1);
    if ((unsigned)(pos + 4) >= (unsigned)count) dead();
}

OPAQUE void check_twin(int pos, int count)
{
    if (count < 0 || pos < 0 || pos >= count - 5) return;
    sink(1);
    if ((unsigned)(pos + 6) >= (unsigned)count) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any());
        check_twin(any(), any());
    }
    return !reached;
}
