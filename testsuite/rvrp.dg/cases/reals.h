/* Seeded inputs for the cases about floats. */
#include "driver.h"

#include <math.h>

/* Special values, whole numbers and their neighbours, fractions, and random bit patterns. */
static OPAQUE __attribute__((unused)) double real(void)
{
    static const double special[] = { 0.0, 1.0, 0x1p-1074, 0x1p-149, 0x1.fffffep-1, 0x1.fffffep127,
                                      0x1.fffffffffffffp1023, 1.5707963267948966, __builtin_inf(), __builtin_nan("") };
    uint64_t r = rng();
    union { double value; uint64_t bits; } u;
    switch (r >> 62) {
    case 0: u.value = special[(r >> 16) % 10]; break;
    case 1: u.value = (r >> 16) % 130 + 1; u.bits += (r >> 8) % 3 - 1; break;
    case 2: u.value = (rng() >> 11) * 0x1p-53; break;
    default: u.bits = rng();
    }
    return r & 1 ? -u.value : u.value;
}
