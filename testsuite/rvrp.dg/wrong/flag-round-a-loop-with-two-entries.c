/* A flag that comes round a loop without a header tells of the values of the round before. */
/* { dg-do run } */
/* { dg-options "-O1" } */
#include "../test.h"

#define TEN(work) work work work work work work work work work work

static int rounds, small[4];

static OPAQUE int next(void)
{
    return rounds++ == 1 ? 50 : 1;
}

OPAQUE int by_bit(int skips, int limit, unsigned others)
{
    unsigned flags = others & 6;
    int value;
    if (skips)
        goto middle;
    for (;;) {
        value = next();
        if (flags & 1) {
            sink(0);
            if (value >= limit)
                return 1;
        }
        if (rounds > 3)
            return 0;
        flags = (others & 12) | (value < limit);
    middle:
        sink(0);
        if (rounds > 4)
            return 0;
    }
}

void set(int at)
{
    small[at] = at & 3;
}

/* Only rvrp finds the second entry dead. The calls keep GCC from copying the first round. */
OPAQUE int by_edge(int at, int limit)
{
    int is_later = 0, value;
    if ((small[at & 3] > 9) & (limit > 5))
        goto middle;
    for (;;) {
        value = next();
        TEN(TEN(sink(0);))
        if (is_later) {
            sink(0);
            if (value >= limit) {
                sink(1);
                __builtin_exit(0);
            }
        }
        if (rounds > 3 || value >= limit)
            return 0;
    middle:
        TEN(sink(0);)
        if (rounds > 4)
            return 0;
        is_later = 1;
    }
}

int main(void)
{
    CHECK(by_bit(0, 10, 0) == 1);
    rounds = 0;
    by_edge(0, 10);
    return 1;
}
