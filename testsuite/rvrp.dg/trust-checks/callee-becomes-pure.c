/* A callee loses its only side effect, and the unchanged caller ignores its result. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */
#include "../traps.h"
static __attribute__((noinline, noclone)) int g(int a, unsigned k) { if (ZERO(k) > (k & 1)) sink(0); return a + 1; }
static __attribute__((noinline, noclone)) int h(int a) { return a + 1; }
static __attribute__((noinline, noclone)) int i(int a, unsigned k) { if (ZERO(k) > (k & 1)) sink(0); return h(a); }
OPAQUE void f(int a, unsigned k) { g(a, k); }
OPAQUE void f2(int a, unsigned k) { i(a, k); }
int main(void) { MUST_STOP(SIGILL, f(INT_MAX, 1));
 MUST_STOP(SIGILL, f2(INT_MAX, 1)); }
