/* An improved range is stored on its name, for the later passes of GCC. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

unsigned bounded(unsigned a, unsigned b) {
    if (b > 12) return 0;
    return a % b; /* { dg-change {store-range: .* is in \[0, 11\]} } */
}
unsigned unbounded(unsigned a, unsigned b) {
    return a + b; /* { dg-no-change } */
}
/* { dg-additional-options "-fdump-tree-optimized-alias" } */
/* { dg-final { scan-optimized {RANGE [^\n]*\[0, 11\]} } } */
