/* Signed arithmetic is taken not to overflow. wrapv.c, trapv.c and no-strict-overflow.c are the near misses. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void sum(int a, int b) {
    if (a > 0 && b > 0 && a + b < 2) dead();
}
void counter(int (*more)(void)) {
    for (int i = 5; more(); i += 3)
        if (i < 5) dead();
}
