/* A bit count guarded for zero, or recognised from a loop, can yield the full width even though the builtin alone cannot. */
/* { dg-do run } */
#include "../test.h"

OPAQUE int trailing(unsigned v) { v &= 0xff; int n = v ? __builtin_ctz(v) : 32; return n > 7 ? -n : n; }
OPAQUE int leading(unsigned v) { int n = v ? __builtin_clz(v) : 32; return n == 32 ? -1 : n; }
OPAQUE int width(unsigned v) { int n = 0; while (v) { v >>= 1; n++; } return n > 0 ? n : -1; }
OPAQUE int between(unsigned v) { return v >= 5 && v <= 11 ? __builtin_ctz(v) == 3 : -1; }

int main(void)
{
    CHECK(trailing(0x100) == -32 && trailing(0x80) == 7);
    CHECK(leading(0) == -1 && leading(1) == 31 && leading(~0u) == 0);
    CHECK(width(0) == -1 && width(~0u) == 32);
    CHECK(between(8) == 1 && between(5) == 0 && between(11) == 0);
    return 0;
}
