/* Values on an edge that can never execute have an empty range, which later queries must not widen, bound or crash on. */
/* { dg-do run } */
#include "../test.h"

static volatile int repeat;

OPAQUE int stuck(int enter, int v)
{
    int carried = 0;
    while (enter) {
        int count = 0;
        while (count == 12) count++;
        if (count != 12) break;
        if (repeat) carried = count;
    }
    int size = v < 0 ? -v : v;
    if (size < -3) return v / size;
    return (signed char)carried + size;
}

int main(void)
{
    CHECK(stuck(0, -4) == 4 && stuck(1, 6) == 6);
    return 0;
}
