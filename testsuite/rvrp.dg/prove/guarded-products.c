/* A product after a test of one factor against a limit divided by the other. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" } */
#include "../test.h"

static unsigned reached;
#define NEAR(bit) sink(reached |= 1u << (bit))
#define OVERFLOWS(a, b) __builtin_mul_overflow_p(a, b, (int8_t)0)

OPAQUE void direct(int8_t a, int8_t b, int8_t limit)
{
    if (b <= 0 || a > INT8_MAX / b) return;
    if (OVERFLOWS(a, b)) NEAR(0);
    if (a >= 0 && OVERFLOWS(a, b)) dead();
}

static inline int can_multiply(int a, int b, int limit)
{
    if (a < 0 || b < 0) return 0;
    if (b == 0) return 1;
    return a <= limit / b;
}

OPAQUE void by_predicate(int8_t a, int8_t b, int8_t c)
{
    if (!can_multiply(a, b, INT8_MAX)) return;
    if (OVERFLOWS(a, b)) dead();
    if (OVERFLOWS(a, c)) NEAR(1);
}

OPAQUE void limit_too_high(int8_t a, int8_t b, int8_t c)
{
    if (can_multiply(a, b, INT8_MAX + 1) && OVERFLOWS(a, b)) NEAR(2);
}

OPAQUE void one_way_untested(int8_t a, int8_t b, int8_t c)
{
    if (a < 0 || b < 0 || (b && c && a > INT8_MAX / b)) return;
    sink(0);
    if (OVERFLOWS(a, b)) NEAR(3);
}

OPAQUE void under_limit(int8_t x, int8_t y, int8_t z)
{
    unsigned a = x, b = y, limit = z;
    if (!b || a > limit / b) return;
    if (a * b > limit) dead();
    if (a * b >= limit) NEAR(4);
}

OPAQUE void over_limit(int8_t x, int8_t y, int8_t z)
{
    int a = x, b = y, limit = z;
    if (a < 0 || b <= 0 || limit < 0 || a <= limit / b) return;
    if (a * b <= limit) dead();
    if (a * b <= limit + 1) NEAR(5);
}

/* A product that wraps may come out below the limit again. */
OPAQUE void wraps_under_limit(int8_t x, int8_t y, int8_t z)
{
    unsigned a = x, b = y, limit = z;
    if (b && a > limit / b && a * b <= limit) NEAR(6);
}

OPAQUE void *allocate(size_t count, size_t size)
{
    size_t bytes;
    if (size && count > SIZE_MAX / size) return NULL;
    sink(0);
    if (__builtin_mul_overflow(count, size, &bytes)) dead();
    return (void *)bytes;
}

int main(void)
{
    static void (*const all[])(int8_t, int8_t, int8_t) = {
        direct, by_predicate, limit_too_high, one_way_untested, under_limit, over_limit, wraps_under_limit};
    for (unsigned n = 0; n < sizeof all / sizeof *all; n++)
        for (int i = 0; i < 1 << 19; i++)
            all[n](i, i >> 8, (i >> 16) * 37);
    CHECK(reached == 127);
    return 0;
}
