/* If an offset and a width do not add up to the word size, the width is not the word size less the offset. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"

OPAQUE void check(unsigned offset, unsigned width, unsigned bits)
{
    if (offset + width == bits) return;
    sink(bits - offset);
    if (bits - offset == width) dead();
}

OPAQUE void check_twin(unsigned offset, unsigned width, unsigned bits)
{
    if (offset + width == bits) return;
    sink(bits - offset);
    if (offset - bits == width) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any(), any());
        check_twin(any(), any(), any());
    }
    return !reached;
}
