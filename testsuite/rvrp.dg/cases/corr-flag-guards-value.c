/* A flag that is set only together with a small value implies that value is small after an unrelated loop. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(unsigned request, unsigned rounds)
{
    bool small = false;
    unsigned size = request;
    if (request < 100) { small = true; size = request + 28; other(); }
    for (unsigned i = 0; i < rounds; i++) sink(size);
    if (small && size >= 128) dead();
}

OPAQUE void check_twin(unsigned request, unsigned rounds)
{
    bool small = false;
    unsigned size = request;
    if (request < 101) { small = true; size = request + 28; other(); }
    for (unsigned i = 0; i < rounds; i++) sink(size);
    if (small && size >= 128) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), upto(3));
        check_twin(any(), upto(3));
    }
    return !reached;
}
