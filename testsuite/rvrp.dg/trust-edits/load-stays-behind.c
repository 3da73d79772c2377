/* Only the overflow check bounds the index, and the load is the same in each round. */
/* { dg-do run } */
/* { dg-require-effective-target lp64 } */
/* { dg-options "-w -fchecking -fsanitize=signed-integer-overflow,bounds -fsanitize-undefined-trap-on-error" } */
#include "../traps.h"
int table[128];
OPAQUE unsigned long f(long k, unsigned n)
{
    unsigned long sum = 0;
    if (k < 0)
        return 0;
    for (unsigned i = 0; i < n; i++) {
        sum += k * ((1L << 56) + (i & 1));
        sum += table[k];
    }
    return sum;
}
int main(void) { MUST_STOP(SIGILL, f(1L << 44, 8)); }
