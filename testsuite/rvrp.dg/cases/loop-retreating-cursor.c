/* A cursor that starts in bounds and only ever moves back, stopping at zero, stays in bounds. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE size_t check(const uint8_t *back, size_t size, size_t cursor, unsigned hops)
{
    if (cursor >= size) return 0;
    while (hops--) {
        if (cursor >= size) { dead(); break; }
        size_t step = back[cursor];
        cursor = step > cursor ? 0 : cursor - step;
    }
    return cursor;
}

OPAQUE size_t check_twin(const uint8_t *back, size_t size, size_t cursor, unsigned hops)
{
    if (cursor >= size) return 0;
    while (hops--) {
        if (cursor >= size) { live(); break; }
        size_t step = back[cursor];
        cursor = step > cursor ? 1 : cursor - step;
    }
    return cursor;
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        check(bytes(), upto(30), upto(30), upto(9));
        check_twin(bytes(), upto(30), upto(30), upto(9));
    }
    return !reached;
}
