/* Conditions that are kept as bits of a word. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" } */
#include "../test.h"

static unsigned reached;
#define NEAR(bit) sink(reached |= 1u << (bit))

OPAQUE void shifted(int a, int b, int c, int d)
{
    unsigned flags = (a < b) | (c < d) << 1;
    sink(flags);
    if (!(flags & 2)) return;
    if (c >= d) dead();
    if (a >= b) NEAR(0);
}

OPAQUE void set_in_turn(int a, int b, int c, int d)
{
    uint8_t flags = 0;
    if (a < b) sink(1), flags |= 1;
    if (c) sink(2), flags |= 2;
    if (d) sink(3), flags |= 4;
    sink(flags);
    if (flags & 1) {
        if (a >= b) dead();
    } else if (flags & 4) {
        if (a < b) dead();
        if (a == b) NEAR(1);
    }
}

OPAQUE void set_twice(int a, int b, int c, int d)
{
    unsigned flags = 0;
    if (a < b) sink(1), flags |= 1;
    if (c < d) sink(2), flags |= 3;
    sink(flags);
    if (flags & 1)
        if (a >= b) NEAR(2);
}

OPAQUE void from_outside(int a, int b, int c, int d)
{
    unsigned flags = d & ~6u;
    if (a < b) flags |= 3;
    if (b < c) flags |= 4;
    sink(flags);
    if ((flags & 6) == 6)
        if (a >= c) dead();
    if ((flags & 5) == 5)
        if (a >= c) NEAR(3);
}

OPAQUE void cleared(int a, int b, int c, int d)
{
    unsigned flags = 7;
    if (a >= b) flags &= ~2u;
    if (c) sink(1), flags &= ~1u;
    sink(flags);
    if (flags & 2)
        if (a >= b) dead();
    if (flags & 1)
        if (a >= b) NEAR(4);
}

OPAQUE void outcode(int x, int y, int width, int height)
{
    unsigned code = 0;
    if (x < 0) code |= 1; else if (x >= width) code |= 2;
    if (y < 0) code |= 4; else if (y >= height) code |= 8;
    sink(code);
    if (!(code & 2))
        if (x >= width) NEAR(5);
    if (code) return;
    if (x >= width) dead();
    if ((unsigned)y >= (unsigned)height) dead();
}

OPAQUE void selected(int a, int b, int c, int d)
{
    int way = (a < b) + 2 * (b < c);
    sink(way);
    switch (way) {
    case 3: if (a >= c) dead(); break;
    case 2: if (a >= c) NEAR(6); break;
    case 1: sink(1);
    }
}

OPAQUE void tested_again(int a, int b, int c, int d)
{
    unsigned flags = 0;
    if (a < b) sink(1), flags |= 1;
    if (c < d) sink(2), flags |= 2;
    sink(flags);
    if (a >= b) return;
    if (!(flags & 1)) dead();
    if (!(flags & 2)) NEAR(7);
}

/* The bit speaks of the round before. */
OPAQUE void stale(int a, int b, int c, int d)
{
    unsigned flags = 0;
    for (int i = a; i < c; i++) {
        if (flags & 1)
            if (i >= b) NEAR(8);
        flags = 0;
        if (i < b) sink(1), flags |= 1;
        if (d) sink(2), flags |= 2;
    }
}

int main(void)
{
    static void (*const all[])(int, int, int, int) = {
        shifted, set_in_turn, set_twice, from_outside, cleared, outcode, selected, tested_again, stale};
    for (unsigned n = 0; n < sizeof all / sizeof *all; n++)
        for (int i = 0; i < 1 << 12; i++)
            all[n](i % 8 - 3, i / 8 % 8 - 3, i / 64 % 8 - 3, i / 512 - 3);
    CHECK(reached == 511);
    return 0;
}
