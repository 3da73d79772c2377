/* A check is a fact for what follows. GCC must not get that fact as a range, which it would hand on to the
   checked name. Each function has to trap. */
/* { dg-do run } */
/* { dg-options "-fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include "../test.h"
#include <setjmp.h>
#include <signal.h>

/* Zero, which GCC does not see. */
#define ZERO(u) (int)((u & 255) * 3 % 3)

struct { int small[10], bytes[256], rest[400]; } tables;

OPAQUE int by_simplifying(const int *from, unsigned u) {
    int x = *from;
    return tables.bytes[x] + tables.rest[x & 255];
}
OPAQUE int by_storing_a_sum(const int *from, unsigned u) {
    int x = *from, found = tables.small[x], more = 0;
    if (ZERO(u)) sink(more = u);
    sink(x + more);
    return found;
}
OPAQUE int by_storing_a_phi(const int *from, unsigned u) {
    int zero = ZERO(u), x = *from, found = tables.small[x];
    return found + (x == 0 ? zero : x);
}
OPAQUE int by_folding(const int *from, unsigned u) {
    int ones = ZERO(u) - 1, x = *from, found = tables.small[x];
    if (x >= 0 && x < 10) sink(x & ones);
    return found;
}

static sigjmp_buf trapped;
static void on_trap(int number) { siglongjmp(trapped, number); }

static bool traps(int (*function)(const int *, unsigned)) {
    if (sigsetjmp(trapped, 1)) return true;
    function(&(int){300}, 1);
    return false;
}

int main(void) {
    signal(SIGILL, on_trap);
    signal(SIGTRAP, on_trap);
    CHECK(traps(by_simplifying) && traps(by_storing_a_sum) && traps(by_storing_a_phi) && traps(by_folding));
}
