/* No flag says whether subnormals are flushed to zero, so they always may be. */
/* { dg-do run { target x86_64-*-* } } */
/* From GCC 13 on, its own ranges of floats take it that they are not. */
/* { dg-additional-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" { target gcc13+ } } */
#include "../test.h"

enum { FLUSHES_RESULTS = 0x8000, FLUSHES_OPERANDS = 0x40 };

static const float tiny[] = {0x1p-140f, 0x1p-130f};

OPAQUE int product_vanishes(float x) { return x >= 0x1p-70f && x <= 1 && x * 0x1p-70f == 0; }
OPAQUE int difference_vanishes(float x, float y) { return x > y && x - y == 0; }
OPAQUE int narrows_to_zero(double x) { return x >= 0x1p-140 && x <= 1 && (float)x == 0; }
OPAQUE int rounded_away(float x) { return x >= 0x1.fffffep-1f && x <= 1 && x * 0x1p-126f == 0; }
OPAQUE int entry_is_zero(unsigned i) { return tiny[i & 1] * 0x1p100f == 0; }
OPAQUE int constant_is_zero(float x) { return x >= 0x1p100f && x <= 0x1p101f && x * 0x1p-140f == 0; }

OPAQUE unsigned bits_of_zero(float x)
{
    unsigned bits = 0;
    if (x == 0 && !__builtin_signbit(x))
        __builtin_memcpy(&bits, &x, sizeof bits);
    return bits;
}

int main(void)
{
    __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | FLUSHES_RESULTS);
    CHECK(product_vanishes(0x1p-70f) && difference_vanishes(0x1.8p-126f, 0x1p-126f));
    CHECK(narrows_to_zero(0x1p-140) && rounded_away(0x1.fffffep-1f));
    __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | FLUSHES_OPERANDS);
    CHECK(entry_is_zero(1) && constant_is_zero(0x1p100f) && bits_of_zero(0x1p-149f) == 1);
    return 0;
}
