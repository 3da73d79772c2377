/* Bounds, masks and shift factors of 128-bit values must not be truncated to sixty-four bits. */
/* { dg-do run } */
/* { dg-require-effective-target int128 } */
#include <stdint.h>

#include "../test.h"

typedef unsigned __int128 wide;

OPAQUE int differs(uint32_t v) { wide two = (wide)v << 32 | v, three = two << 64 | v; return three != v; }
OPAQUE int plus_high(uint64_t v) { wide sum = (wide)v + ((wide)1 << 64); return sum > v; }
OPAQUE int window(wide v) { if (v > ((wide)1 << 64) + 5) return -1; return v > 5; }
OPAQUE int square(uint64_t v) { return (wide)v * v > UINT64_MAX; }
OPAQUE int lowest(__int128 v) { if (v > INT64_MIN) return -1; return v != INT64_MIN; }

int main(void)
{
    CHECK(differs(1) == 1 && differs(0) == 0 && plus_high(UINT64_MAX) == 1);
    CHECK(window((wide)1 << 64) == 1 && window(5) == 0 && window((wide)1 << 65) == -1);
    CHECK(square(1ull << 32) == 1 && square(UINT32_MAX) == 0);
    CHECK(lowest((__int128)INT64_MIN - 1) == 1 && lowest(INT64_MIN) == 0);
    return 0;
}
