/* GCC deletes a call whose stores nothing reads, and the overflow check in it. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */
#include "../traps.h"
static __attribute__((noinline, noclone)) void add(int *sum, int a, int b) { *sum = a + b; }
OPAQUE int f(int a, int b) { int sum; add(&sum, a, b); return ZERO((unsigned)sum); }
int main(void) { MUST_STOP(SIGILL, f(INT_MAX, 1)); }
