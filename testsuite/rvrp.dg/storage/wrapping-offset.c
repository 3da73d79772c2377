/* The product wraps to a valid offset, which the index by itself is not. */
/* { dg-do run } */
#include "../test.h"

static long long values[1024]; /* { dg-change "values takes 1024 bytes" } */

OPAQUE void put(int i, int value) { values[i] = value & 127; }
OPAQUE long long get(size_t i) { return *(long long *)((char *)values + i * 8); }

int main(void)
{
    put(5, 42);
    CHECK(get((SIZE_MAX / 8 + 1) | 5) == 42);
}
