/* The midpoint of a non-empty half-open interval is below its upper end. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(size_t from, size_t to)
{
    if (from >= to) return;
    size_t centre = from + (to - from) / 2;
    if (centre >= to) dead();
    sink(centre);
}

OPAQUE void check_twin(size_t from, size_t to)
{
    if (from > to) return;
    size_t centre = from + (to - from) / 2;
    if (centre >= to) live();
    sink(centre);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any());
        check_twin(any(), any());
    }
    return !reached;
}
