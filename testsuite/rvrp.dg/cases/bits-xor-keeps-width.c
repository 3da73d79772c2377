/* The exclusive or of two sign-extended narrow values still fits the wider of the two. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int8_t sample, int16_t key)
{
    int mixed = sample ^ (key >> 6);
    sink((size_t)mixed);
    if (mixed < -512 || mixed > 511) dead();
}

OPAQUE void check_twin(int8_t sample, int16_t key)
{
    int mixed = sample ^ (key >> 6);
    sink((size_t)mixed);
    if (mixed < -512 || mixed > 510) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any());
        check_twin(any(), any());
    }
    return !reached;
}
