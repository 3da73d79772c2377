/* With -ftrapv an operation that may overflow stays to trap, and one that cannot becomes plain. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-ftrapv" } */
#include "../test.h"

int bounded(int a, int b) {
    if (a < 0 || a > 1000 || b < 0 || b > INT_MAX - 1000) return 0;
    return a + b; /* { dg-change "overflow check removed" } */
}
int one_too_many(int a, int b) {
    if (a < 0 || a > 1001 || b < 0 || b > INT_MAX - 1000) return 0;
    return a + b; /* { dg-kept "overflow check stays" } */
}
/* { dg-final { scan-assembler-times {call\s+__addvsi3} 1 { target x86_64-*-* } } } */
