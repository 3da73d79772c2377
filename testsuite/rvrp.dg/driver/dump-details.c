/* The long dump has each block's imports and exports, and the ranges on entry and on edges. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fplugin-arg-rvrp-dump=details" } */
#include "../test.h"

void window(int a) {
    if (a < 20) return;
    sink(0);
    if (a - 20 < 40) sink(a);
}
void derived(unsigned b) {
    unsigned scaled = b / 3;
    sink(0);
    if (scaled < 9) sink(scaled);
}
void counting(void) {
    for (int i = 0; i < 100; i++) sink(i);
}
/* { dg-final { scan-rvrp {on edge \d+ -> \d+: a_\d+(\(D\))? \[20, 59\]} } } */
/* { dg-final { scan-rvrp {on entry: a_\d+(\(D\))? \[20, 59\]} } } */
/* { dg-final { scan-rvrp {on entry: i_\d+ \[0, 99\]} } } */
/* { dg-final { scan-rvrp {imports: b_\d+(\(D\))?\n} } } */
/* { dg-final { scan-rvrp {exports: b_\d+} } } */
/* { dg-final { scan-rvrp {on entry: scaled_\d+ \[0, 8\]} } } */
