/* No function of the unit is declared pure, only a pointer. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../traps.h"
static unsigned digit(unsigned k) { if (k > 9) abort(); return k; }
unsigned (*volatile indirect)(unsigned) __attribute__((const)) = digit;
OPAQUE int by_pointer(unsigned k) { unsigned (*f)(unsigned) __attribute__((const)) = indirect; unsigned v = f(k); return ZERO(v); }
int main(void) { MUST_STOP(SIGABRT, by_pointer(99)); }
