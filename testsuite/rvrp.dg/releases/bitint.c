/* _BitInt: up to 128 bits it is tracked at its own precision, and beyond that it is unknown. */
/* { dg-do run } */
/* { dg-require-effective-target bitint } */
/* { dg-options "-fchecking -fno-tree-vrp -fsanitize=signed-integer-overflow,bounds -fsanitize-undefined-trap-on-error" } */
#include "traps.h"

#define CHECK(ok) ((ok) ? (void)0 : abort())

void dead(void);

#define WIDTH(n)                                                                                             \
    OPAQUE int wraps_##n(unsigned _BitInt(n) x)                                                              \
    {                                                                                                        \
        return x > 2 && (unsigned _BitInt(n))(x + 2uwb) < 2;                                                 \
    }                                                                                                        \
    OPAQUE _BitInt(n) next_##n(_BitInt(n) x)                                                                 \
    {                                                                                                        \
        return x < 0 ? x : x + 1wb;                                                                          \
    }                                                                                                        \
    OPAQUE _BitInt(n) small_##n(_BitInt(n) x, _BitInt(n) y)                                                  \
    {                                                                                                        \
        _BitInt(n) sum = 0;                                                                                  \
        if (x >= 0 && x < 8 && y > 0 && y < 4)                                                               \
            for (_BitInt(n) i = 0; i < x; i++)                                                               \
                sum += i / y + i % 4wb;                                                                      \
        return sum;                                                                                          \
    }                                                                                                        \
    OPAQUE int select_##n(unsigned _BitInt(n) x)                                                             \
    {                                                                                                        \
        switch (x | 1uwb) {                                                                                  \
        case 1: return 10;                                                                                   \
        case 2: return 20;                                                                                   \
        case (unsigned _BitInt(n)) - 1: return 30;                                                           \
        }                                                                                                    \
        unsigned char product;                                                                               \
        return __builtin_mul_overflow(x, 2, &product);                                                       \
    }                                                                                                        \
    static void test_##n(void)                                                                               \
    {                                                                                                        \
        unsigned _BitInt(n) all = -1;                                                                        \
        CHECK(wraps_##n(all) && !wraps_##n(all - 2uwb));                                                     \
        CHECK(small_##n(7, 2) == 18);                                                                        \
        CHECK(select_##n(0) == 10 && select_##n(all) == 30 && !select_##n(2) && select_##n(all - 4uwb));     \
        EXPECT_NO_TRAP(next_##n(all / 2uwb - 1uwb));                                                         \
        EXPECT_TRAP(next_##n(all / 2uwb));                                                                   \
    }

WIDTH(9)
WIDTH(37)
WIDTH(100)
WIDTH(128)
WIDTH(129)
WIDTH(600)

OPAQUE void tracked(unsigned _BitInt(100) x)
{
    for (unsigned _BitInt(100) i = 0; i < 99 && i < x; i += 3) {
        if (i == 50) /* { dg-change "50" } */
            dead();
        __asm__ volatile("");
    }
}

int main(void)
{
    test_9(), test_37(), test_100(), test_128(), test_129(), test_600();
    tracked(999);
}
