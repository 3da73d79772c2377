/* A signed one-bit field holds only -1 and 0, so negating it, adding one to it or taking its magnitude leaves its own range. */
/* { dg-do run } */
#include "../test.h"

struct cell { signed int on : 1; };

OPAQUE int negated(struct cell c) { c.on = -c.on; return c.on != 0 ? 7 : 9; }
OPAQUE int bumped(struct cell c) { c.on = c.on + 1; return c.on < 0 ? 7 : 9; }
OPAQUE int magnitude(struct cell c) { c.on = c.on < 0 ? -c.on : c.on; return c.on; }
OPAQUE int chosen(int x) { struct cell c; c.on = x > 3 ? -1 : 0; return c.on == 0 ? 9 : 7; }

int main(void)
{
    struct cell set = { -1 }, clear = { 0 };
    CHECK(negated(set) == 7 && negated(clear) == 9);
    CHECK(bumped(set) == 9 && bumped(clear) == 7);
    CHECK(magnitude(set) == -1 && magnitude(clear) == 0);
    CHECK(chosen(4) == 7 && chosen(3) == 9);
    return 0;
}
