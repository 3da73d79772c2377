/* Under `bounds` alone every operation wraps, also on its way through a call, a result or a variable. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include "../traps.h"
int table[10];
static int saved;
#define HIDDEN static __attribute__((noinline, noclone))
HIDDEN int get(int i) { return i < 10 ? table[i] : 0; }
HIDDEN int get_other(int i) { return i < 9 ? table[i] : 0; }
HIDDEN int successor(int x) { return x >= 0 ? x + 1 : 0; }
OPAQUE int product(int x, int y) { return x >= 0 && y >= 0 ? get(x * y) : 0; }
OPAQUE int magnitude(int x) { return get(abs(x)); }
OPAQUE int negation(int x) { return x <= 0 ? get(-x) : 0; }
OPAQUE int result(int x) { int i = successor(x); return i < 10 ? table[i] : 0; }
OPAQUE void save(int x) { saved = x >= 0 ? x + 1 : 0; }
OPAQUE int stored(void) { return saved < 10 ? table[saved] : 0; }
OPAQUE __attribute__((no_sanitize("bounds"))) int unchecked(int x) { return x >= 0 ? get_other(x + 1) : 0; }
int main(void)
{
    MUST_STOP(SIGILL, product(65536, 32768));
    MUST_STOP(SIGILL, magnitude(INT_MIN));
    MUST_STOP(SIGILL, negation(INT_MIN));
    MUST_STOP(SIGILL, result(INT_MAX));
    MUST_STOP(SIGILL, (save(INT_MAX), stored()));
    MUST_STOP(SIGILL, unchecked(INT_MAX));
}
