/* No range is stored on a name. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

unsigned bounded(unsigned a, unsigned b) {
    if (b > 12) return 0;
    if (a % b > 11) dead();
    return a % b;
}
/* { dg-additional-options "-fdump-tree-optimized-alias -fplugin-arg-rvrp-narrow=off" } */
/* { dg-final { scan-optimized-not {RANGE [^\n]*\[0, 11\]} } } */
