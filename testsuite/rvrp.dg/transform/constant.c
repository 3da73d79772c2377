/* A name or a comparison that has one value is replaced by it. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

unsigned one_value(unsigned a) {
    if (a < 70 || a > 79) return 0;
    return a / 10; /* { dg-change "constant: .* becomes 7" } */
}
unsigned two_values(unsigned a) {
    if (a < 70 || a > 80) return 0;
    return a / 10; /* { dg-no-change "constant" } */
}
void comparisons(int a, int b, int c, bool *out) {
    if (a >= b || b >= c) return;
    out[0] = a + 1 < c; /* { dg-change "constant: .* becomes 1" } */
    out[1] = a + 2 < c; /* { dg-no-change "constant" } */
}
