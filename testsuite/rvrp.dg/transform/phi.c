/* A cycle of PHIs that only one value enters is that value. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fno-tree-fre -fno-tree-pre -fno-tree-copy-prop -fno-code-hoisting -fno-tree-ccp" } */
#include "../test.h"

int next(void);

int unchanging(int a) {
    int kept = a;
    while (next()) {
        int copy = kept;
        while (next())
            if (next()) kept = copy;
    }
    return kept;
}
/* { dg-final { scan-rvrp {phi: .* becomes a} } } */
/* { dg-final { scan-optimized-not "PHI" } } */
