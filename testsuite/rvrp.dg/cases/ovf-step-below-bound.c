/* Adding less than the remaining room to an in-bounds position cannot overflow. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(size_t at, size_t step, size_t size)
{
    size_t next;
    if (at > size || step > size - at) return;
    if (__builtin_add_overflow(at, step, &next)) { dead(); return; }
    sink(next);
}

OPAQUE void check_twin(size_t at, size_t step, size_t size)
{
    size_t next;
    if (step > size - at) return;
    if (__builtin_add_overflow(at, step, &next)) { live(); return; }
    sink(next);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any(), any());
        check_twin(any(), any(), any());
    }
    return !reached;
}
