/* With at least eight bytes remaining after an offset, the eighth byte is in bounds. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(size_t at, size_t size)
{
    if (at > size || size - at < 8) return;
    sink(1);
    if (at + 7 >= size) dead();
}

OPAQUE void check_twin(size_t at, size_t size)
{
    if (at > size || size - at < 7) return;
    sink(1);
    if (at + 7 >= size) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any());
        check_twin(any(), any());
    }
    return !reached;
}
