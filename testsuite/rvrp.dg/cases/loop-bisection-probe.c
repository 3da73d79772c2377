/* Every probe of a binary search over a half-open interval is in bounds. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE size_t check(const uint8_t *sorted, size_t size, uint8_t wanted)
{
    size_t from = 0, to = size;
    while (from < to) {
        size_t probe = from + (to - from) / 2;
        if (probe >= size) { dead(); break; }
        if (sorted[probe] < wanted) from = probe + 1;
        else to = probe;
    }
    return from;
}

OPAQUE size_t check_twin(const uint8_t *sorted, size_t size, uint8_t wanted)
{
    size_t from = 0, to = size;
    while (from <= to) {
        size_t probe = from + (to - from) / 2;
        if (probe >= size) { live(); break; }
        if (sorted[probe] < wanted) from = probe + 1;
        else if (probe == 0) break;
        else to = probe - 1;
    }
    return from;
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        check(bytes(), upto(40), any());
        check_twin(bytes(), upto(40), any());
    }
    return !reached;
}
