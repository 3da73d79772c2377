/* A nested function and __builtin_longjmp come back with variables that have changed since they were tested. */
/* { dg-do run } */
#include "../test.h"

static void *context[5];
OPAQUE void jump(void) { __builtin_longjmp(context, 1); }
OPAQUE int opaque(int a) { return a; }

OPAQUE int nested(int a) {
    __label__ out;
    __attribute__((noinline)) void spoil(int by) {
        a += by;
        if (a > 20) goto out;
    }
    if (a < 0 || a > 9) return -1;
    for (int i = 0; i < 3; i++) spoil(8);
    return 0;
out:
    return a > 9 ? a % 16 : -2;
}
OPAQUE int twice(int a) {
    volatile int stage = 0;
    if (a < 0 || a > 9) return -1;
    int half = a / 2;
    if (__builtin_setjmp(context)) return stage * 100 + half % 8 + (a > 9);
    stage = opaque(a & 15);
    if (a > 4) jump();
    return half;
}
int main(void) {
    CHECK(nested(7) == 7 && nested(0) == 8);
    CHECK(twice(3) == 1 && twice(9) == 904);
}
