/* The insertion point found by a binary search is at most the length. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(const uint8_t *sorted, size_t size, uint8_t wanted)
{
    size_t from = 0, to = size;
    while (from < to) {
        size_t probe = from + (to - from) / 2;
        if (sorted[probe] < wanted) from = probe + 1;
        else to = probe;
    }
    if (from > size) dead();
    sink(from);
}

OPAQUE void check_twin(const uint8_t *sorted, size_t size, uint8_t wanted)
{
    size_t from = 0, to = size;
    while (from < to) {
        size_t probe = from + (to - from) / 2;
        if (sorted[probe] < wanted) from = probe + 1;
        else to = probe;
    }
    if (from >= size) live();
    sink(from);
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        check(bytes(), upto(40), any());
        check_twin(bytes(), upto(40), any());
    }
    return !reached;
}
