/* With -fno-strict-overflow addresses wrap too. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fno-strict-overflow" } */
#include "../test.h"

void sum(int a, int b) {
    if (a <= 0 || b <= 0) return;
    if (a + b == -1) dead();
    if (a + b < -1) live();
}
void address(char *p, size_t n) {
    if (n > 100) return;
    if (p + n < p) live();
}
