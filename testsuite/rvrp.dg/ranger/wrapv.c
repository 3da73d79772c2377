/* With -fwrapv signed arithmetic wraps. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fwrapv" } */
#include "../test.h"

OPAQUE int sum(int a, int b) {
    if (a <= 0 || b <= 0) return 0;
    if (a + b == -1) dead();
    if (a + b < -1) return live(), 1;
    return 0;
}
OPAQUE int magnitude(int a) {
    if (a >= 0) return 0;
    return -a < 0 ? 1 : 2;
}
OPAQUE int counter(int start) {
    int rounds = 0;
    for (int i = start; i > 0; i += 1 << 29) rounds++;
    return rounds;
}
int main(void) {
    CHECK(sum(INT_MAX, 1) && !sum(1, 1));
    CHECK(magnitude(INT_MIN) == 1 && magnitude(-1) == 2);
    CHECK(counter(1) == 4);
}
