/* A counter that rises from zero while another of the same width falls to zero cannot overflow. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(uint16_t todo)
{
    uint16_t done = 0;
    while (todo != 0) {
        todo--;
        if (__builtin_add_overflow(done, 1, &done)) dead();
        sink(done);
    }
}

OPAQUE void check_twin(uint16_t todo)
{
    uint16_t done = 1;
    while (todo != 0) {
        todo--;
        if (__builtin_add_overflow(done, 1, &done)) live();
        sink(done);
    }
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(run < 3 ? UINT16_MAX - run : upto(30));
        check_twin(run < 3 ? UINT16_MAX - run : upto(30));
    }
    return !reached;
}
