/* An index that passes the single unsigned test for a window with ordered limits lies between those limits. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"

OPAQUE void check(size_t index, size_t first, size_t last)
{
    if (first > last) return;
    if (index - first > last - first) return;
    sink(1);
    if (index < first || index > last) dead();
}

OPAQUE void check_twin(size_t index, size_t first, size_t last)
{
    if (first > last + 1) return;
    if (index - first > last - first) return;
    sink(1);
    if (index < first || index > last) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any(), any());
        check_twin(any(), any(), any());
    }
    return !reached;
}
