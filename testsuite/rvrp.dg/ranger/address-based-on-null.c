/* GCC rewrites the address in the loop with `base` for its base, which may still be null. Its own dominator
   pass is misled by that. */
/* { dg-do run } */
/* { dg-options "-O1 -fno-tree-dominator-opts" } */
#include "../test.h"

OPAQUE int sum_if_based(const char *base, uintptr_t from, uintptr_t to)
{
    int sum = 0;
    do {
        sink(from);
        sum += *(const char *)((uintptr_t)base + from);
    } while (++from != to);
    if (!base) {
        sink(0);
        return -sum;
    }
    return sum;
}

int main(void)
{
    static char bytes[] = {1, 2, 3};
    CHECK(sum_if_based(NULL, (uintptr_t)bytes, (uintptr_t)(bytes + 3)) == -6);
    return 0;
}
