/* Only the overflow check makes the divisor fit 32 bits, and the division is the same in each round. */
/* { dg-do run } */
/* { dg-require-effective-target lp64 } */
/* { dg-options "-w -fchecking -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error -fplugin-arg-rvrp-narrow=aggressive" } */
#include "../traps.h"
long out[8];
OPAQUE void f(unsigned a, long b, int n)
{
    if (b < 1)
        return;
    for (int i = 0; i < n; i++) {
        long large = (1L << 32) + (i & 1);
        out[i & 3] = b * large;
        out[4 + (i & 3)] = (long)a / b;
    }
}
int main(void) { MUST_STOP(SIGILL, f(7, 1L << 32, 8)); }
