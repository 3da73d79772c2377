/* A range that rests on undefined behaviour is reported with its position, the value and the claim. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fplugin-arg-rvrp-verify" } */
#include "../test.h"
/* { dg-shouldfail "the product overflows" } */
/* { dg-output {broken-promise.c:\d+:\d+: rvrp verify: in product, .* is -2147483648, claimed \[2, 2147483647\]} } */

OPAQUE int product(unsigned short a, unsigned short b) {
    return (a + 1) * (b + 2);
}
int main(void) { product(32767, 65534); }
