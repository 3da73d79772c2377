/* GCC turns a wide _BitInt into loops over memory after the main stage: holds and narrowed tables meet that. */
/* { dg-do run } */
/* { dg-require-effective-target bitint } */
/* { dg-options "-w -fchecking -fsanitize=signed-integer-overflow,bounds -fsanitize-undefined-trap-on-error" } */
#include "../traps.h"

typedef _BitInt(600) wide;
typedef _BitInt(100) middle;

static struct { long small; wide big; } rows[8];

static __attribute__((noinline, noclone)) wide next(wide a) { return a + 1; }

OPAQUE int own_sum(wide a, unsigned k) { return (int)(a + 1) & ZERO(k); }
OPAQUE int middle_sum(middle a, unsigned k) { return (int)(a + 1) & ZERO(k); }
OPAQUE int called(wide a, unsigned k) { return (int)next(a) & ZERO(k); }

OPAQUE int called_in_loop(wide a, unsigned n)
{
    int sum = 0;
    for (unsigned k = 0; k < n; k++)
        sum |= (int)next(a - k) & ZERO(k);
    return sum;
}

OPAQUE void fill(int n, wide a)
{
    for (int i = 0; i < n; i++)
        rows[i].small = i & 7, rows[i].big = a * i;
}

OPAQUE int product(unsigned i) { return rows[i & 7].big * rows[i & 7].small; }

int main(void)
{
    wide top = (unsigned _BitInt(600))-1 >> 1;
    MUST_STOP(SIGILL, own_sum(top, 1));
    MUST_STOP(SIGILL, middle_sum((unsigned _BitInt(100))-1 >> 1, 1));
    MUST_STOP(SIGILL, called(top, 1));
    MUST_STOP(SIGILL, called_in_loop(top, 3));
    MUST_STOP(SIGILL, fill(9, 1));
    fill(8, 5);
    CHECK(product(3) == 45);
}
