/* A counter stepping by eight below a multiple of eight leaves room for seven more elements. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(void)
{
    for (unsigned at = 0; at < 2048; at += 8) {
        if (at + 7 >= 2048) dead();
        sink(at);
    }
}

OPAQUE void check_twin(void)
{
    for (unsigned at = 0; at < 2048; at += 4) {
        if (at + 7 >= 2048) live();
        sink(at);
    }
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        if (run < 2) check();
        if (run < 2) check_twin();
    }
    return !reached;
}
