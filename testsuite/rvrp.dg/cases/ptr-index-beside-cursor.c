/* An index that moves in step with a cursor running to the end pointer stays below the count. */
/* With 32-bit addresses the offset can wrap. */
/* { dg-do run } */
/* { dg-require-effective-target lp64 } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(const uint16_t *first, unsigned count)
{
    const uint16_t *end = first + count;
    size_t position = 0;
    for (const uint16_t *at = first; at != end; at++, position++) {
        if (position >= count) dead();
        sink(*at);
    }
}

OPAQUE void check_twin(const uint16_t *first, unsigned count)
{
    const uint16_t *end = first + count;
    size_t position = 1;
    for (const uint16_t *at = first; at != end; at++, position++) {
        if (position >= count) live();
        sink(*at);
    }
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        { static const uint16_t cells[32]; check(cells, upto(32)); }
        { static const uint16_t cells[32]; check_twin(cells, upto(32)); }
    }
    return !reached;
}
