/* A second value anywhere in the cycle keeps its PHIs. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fno-tree-fre -fno-tree-pre -fno-tree-copy-prop -fno-code-hoisting -fno-tree-ccp" } */
#include "../test.h"

OPAQUE int next(void) { static int calls; return ++calls < 4; }

OPAQUE int changing(int a, int b) {
    int kept = a;
    while (next())
        while (next())
            if (next()) kept = b;
    return kept;
}
int main(void) { CHECK(changing(1, 2) == 2 && changing(1, 2) == 1); }
/* { dg-final { scan-rvrp-not {phi: } } } */
