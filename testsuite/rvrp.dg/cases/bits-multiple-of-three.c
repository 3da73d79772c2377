/* A small total built only from multiples of three is itself a multiple of three. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(uint8_t pixels, bool header)
{
    unsigned total = pixels * 3u + (header ? 21u : 6u);
    sink(total);
    if (total % 3 != 0) dead();
}

OPAQUE void check_twin(uint8_t pixels, bool header)
{
    unsigned total = pixels * 3u + (header ? 21u : 7u);
    sink(total);
    if (total % 3 != 0) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), upto(1));
        check_twin(any(), upto(1));
    }
    return !reached;
}
