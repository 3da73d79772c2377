/* The callee no longer reads its argument, so the unchanged caller would drop the pure call that gives it. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include "../traps.h"
static const int widths[4] = {1, 2, 4, 8};
static __attribute__((noinline, pure)) int width(int k) { return widths[k]; }
static __attribute__((noinline, noclone)) int zero(const int *p, int *q) { *q = 1; unsigned v = *p; return ZERO(v); }
int g;
OPAQUE int f(int k) { int w = width(k); return zero(&w, &g); }
int main(void) { MUST_STOP(SIGILL, f(9)); }
