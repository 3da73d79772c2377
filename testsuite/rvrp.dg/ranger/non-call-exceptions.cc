/* A statement that throws has not happened, so its handler learns nothing from it. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fnon-call-exceptions" } */
#include "../test.h"

void load(int *p) {
    try { sink(*p); } catch (...) { if (!p) live(); }
}
void divide(int a, int b) {
    if (b < 0 || b > 5) return;
    try { sink(a / b); } catch (...) {
        if (b == 0) live();
        if (b > 5) dead();
    }
}
void zero_whenever_it_returns(unsigned a, unsigned b) {
    if (a > 0 || b > 1) return;
    try { sink(a / b); } catch (...) { live(); }
}
