/* Arithmetic that no longer traps no longer throws, although its handler has changes of its own. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-ftrapv -fnon-call-exceptions -fchecking" } */
#include "../test.h"

int next(int i, int n) {
    if (i >= n) return 0;
    try {
        return i + 1; /* { dg-change "overflow check removed" } */
    } catch (...) {
        dead();
        return n - 1;
    }
}
int second_next(int i, int n) {
    if (i >= n) return 0;
    try {
        return i + 2;
    } catch (...) {
        live();
        return n - 1;
    }
}
