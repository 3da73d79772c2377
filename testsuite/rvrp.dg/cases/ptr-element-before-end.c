/* The address of an in-bounds element is below the end pointer. */
/* With 32-bit addresses the offset can wrap. */
/* { dg-do run } */
/* { dg-require-effective-target lp64 } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(const uint16_t *first, unsigned count, unsigned idx)
{
    const uint16_t *end = first + count;
    if (idx >= count) return;
    sink(idx);
    if (first + idx >= end) dead();
}

OPAQUE void check_twin(const uint16_t *first, unsigned count, unsigned idx)
{
    const uint16_t *end = first + count;
    if (idx > count) return;
    sink(idx);
    if (first + idx >= end) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        { static const uint16_t cells[32]; check(cells, upto(32), upto(40)); }
        { static const uint16_t cells[32]; check_twin(cells, upto(32), upto(40)); }
    }
    return !reached;
}
