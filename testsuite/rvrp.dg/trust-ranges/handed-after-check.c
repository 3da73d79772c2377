/* The bounds check makes the second test dead. The range that this test gave the mask must not reach the index. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include "../traps.h"
int table[100];
OPAQUE int f(unsigned *p, unsigned k)
{
    unsigned x = *p;
    int v = table[x];
    if (x > 200)
        __builtin_abort();
    sink(x & (255 + ZERO(k)));
    return v;
}
int main(void) { unsigned x = 1000; MUST_STOP(SIGILL, f(&x, 1)); }
