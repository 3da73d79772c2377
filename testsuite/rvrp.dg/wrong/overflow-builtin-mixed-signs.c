/* Overflow builtins see a negative value converted to a wide unsigned type as huge, so the conversion cannot be narrowed away. */
/* { dg-do run } */
#include <stdint.h>

#include "../test.h"

OPAQUE int widened(int a, int b) { int r; return __builtin_add_overflow((uint64_t)a, (uint64_t)b, &r); }
OPAQUE int plain(int a, int b) { int r; return __builtin_add_overflow(a, b, &r); }
OPAQUE int to_unsigned(int8_t a, uint8_t b) { unsigned r; return __builtin_mul_overflow(a, b, &r); }
OPAQUE int wrapped(uint8_t a) { uint8_t r; __builtin_add_overflow(a | 128, 128, &r); return r < 128; }

int main(void)
{
    CHECK(widened(-3, 5) == 1 && plain(-3, 5) == 0 && widened(3, 5) == 0);
    CHECK(to_unsigned(-1, 1) == 1 && to_unsigned(-1, 0) == 0 && to_unsigned(127, 255) == 0);
    CHECK(wrapped(5) == 1);
    return 0;
}
