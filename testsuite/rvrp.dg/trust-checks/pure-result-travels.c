/* A pure function's result goes into a variable, an argument and one arm of a branch. Its assertion stays. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
/* From GCC 14 on, GCC alone knows the result's range and drops the call. */
/* { dg-additional-options "-fno-ipa-vrp" { target gcc14+ } } */
#include "../traps.h"
#include <assert.h>
static __attribute__((noinline, pure)) unsigned digit(unsigned k) { assert(k < 10); return k; }
static unsigned last;
OPAQUE void set(unsigned k) { last = digit(k); }
OPAQUE int big(void) { return last > 9; }
static __attribute__((noinline, noclone)) int over(unsigned d) { sink(0); return d > 9; }
OPAQUE int pass(unsigned k) { return over(digit(k)); }
OPAQUE int sunk(unsigned k, int c) { unsigned d = digit(k); if (d > 9) return -1; if (c) return d; return 0; }
OPAQUE int sunk_loop(unsigned k, int c, int n) { int s = 0; for (int i = 0; i < n; i++) { unsigned d = digit(k + i); if (d > 9) return -1; if (c) s += d; } return s; }
int main(void) { MUST_STOP(SIGABRT, set(99));
MUST_STOP(SIGABRT, pass(99));
MUST_STOP(SIGABRT, sunk(99, 0));
MUST_STOP(SIGABRT, sunk_loop(99, 0, 2)); CHECK(!big()); }
