/* A premise is a fact behind its guard, in a parameter, a load and a loop. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include "../test.h"
#define ASSUME(holds) do { if (!(holds)) __builtin_unreachable(); } while (0)
int table[64];
OPAQUE int by_parameter(unsigned n, unsigned k)
{
    ASSUME(n < 64);
    if (k * 3 % 3 + n > 70 && k < 99)
        dead();
    return table[n - k % (n + 1)]; /* { dg-change "bounds check removed" } */
}
OPAQUE int in_loop(const unsigned *length)
{
    unsigned n = *length, kept = 0;
    ASSUME(n <= 64);
    for (unsigned i = 0; i < n; i++)
        if (i & 1)
            table[kept++] = 1; /* { dg-change "bounds check removed" } */
    return kept;
}
int main(void) { unsigned n = 64; CHECK(!by_parameter(63, 2) && in_loop(&n) == 32); }
