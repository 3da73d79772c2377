/* Two values chosen by the same condition are always in the same order. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(bool wide, unsigned seed)
{
    unsigned room = wide ? 64 : 16;
    sink(room);
    unsigned at = seed & (wide ? 63 : 15);
    sink(at);
    if (at >= room) dead();
}

OPAQUE void check_twin(bool wide, unsigned seed)
{
    unsigned room = wide ? 64 : 16;
    sink(room);
    unsigned at = seed & (wide ? 63 : 31);
    sink(at);
    if (at >= room) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(upto(1), any());
        check_twin(upto(1), any());
    }
    return !reached;
}
