/* Dividing an in-bounds unsigned index by any non-zero value keeps it in bounds. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(size_t idx, size_t group, size_t size)
{
    if (group == 0 || idx >= size) return;
    size_t row = idx / group;
    if (row >= size) dead();
    sink(row);
}

OPAQUE void check_twin(size_t idx, size_t group, size_t size)
{
    if (group == 0 || idx > size) return;
    size_t row = idx / group;
    if (row >= size) live();
    sink(row);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any(), any());
        check_twin(any(), any(), any());
    }
    return !reached;
}
