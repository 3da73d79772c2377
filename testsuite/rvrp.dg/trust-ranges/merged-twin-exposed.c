/* A fold must not let GCC use the range that a merged function keeps from one twin. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../traps.h"
unsigned last;
OPAQUE void put(unsigned x) { last = x; }
#define CALLS put(1), put(2), put(3), put(4)
#define BODY { unsigned y = x * 3; CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, put(y), put(y > 100 + ZERO(k)); return y; }
unsigned of_small(unsigned x, unsigned k) { if (x <= 7) BODY return 0; }
unsigned of_large(unsigned x, unsigned k) { if (x <= 1000) BODY return 0; }
unsigned (*volatile p)(unsigned, unsigned) = of_small, (*volatile q)(unsigned, unsigned) = of_large;
int main(void) { p(5, 1); q(85, 1); CHECK(last); }
