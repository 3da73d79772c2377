/* From GCC 14 on a caller knows the range that its callee returns, and a change can narrow that. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */
#include "../traps.h"

#define APART static __attribute__((noinline, noclone))

APART int parity(int a, unsigned k) { return ZERO(k) > (k & 1) ? 50 : (a + 1) & 1; }
APART int passed_on(int a, unsigned k) { return parity(a, k) | 2; }

OPAQUE void tests(int a, unsigned k) { if (parity(a, k) > 9) sink(0); }
OPAQUE int shifts(int a, unsigned k) { return parity(a, k) >> 4; }
OPAQUE int shifts_further_up(int a, unsigned k) { return passed_on(a, k) >> 4; }
OPAQUE int masks_own_sum(int a, unsigned k) { return (a + 1) & (parity(0, k) >> 4); }

int main(void)
{
    MUST_STOP(SIGILL, tests(INT_MAX, 1));
    MUST_STOP(SIGILL, shifts(INT_MAX, 1));
    MUST_STOP(SIGILL, shifts_further_up(INT_MAX, 1));
    MUST_STOP(SIGILL, masks_own_sum(INT_MAX, 1));
}
