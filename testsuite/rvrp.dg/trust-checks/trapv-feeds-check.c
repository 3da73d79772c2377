/* The sum's only use is a check that is removed. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-w -fchecking -ftrapv" } */
#include "../traps.h"
OPAQUE void f(long a, long b) { long sum = a + b; if (ZERO((unsigned long)sum) > (b & 1)) __builtin_trap(); }
int main(void) { MUST_STOP(SIGABRT, f(LONG_MAX, 1)); }
