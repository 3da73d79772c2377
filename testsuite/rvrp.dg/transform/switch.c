/* Labels that the index cannot reach go, and so does the default if the others cover it. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void labels(unsigned a) {
    if (a < 3 || a > 20) return;
    switch (a) { /* { dg-change "switch: 2 dead labels dropped" } */
    case 2: dead(); break;
    case 3: live(); break;
    case 9: sink(9); break;
    case 20 ... 30: live(); break;
    case 40: dead(); break;
    }
}
void covered(unsigned a) {
    switch (a % 3) { /* { dg-change "switch: .*the default" } */
    case 0: sink(5); break;
    case 1: sink(3); break;
    case 2: live(); break;
    default: dead();
    }
}
void one_uncovered(unsigned a) {
    switch (a % 5) { /* { dg-no-change "switch" } */
    case 0: sink(5); break;
    case 1: sink(3); break;
    case 2: sink(8); break;
    case 4: sink(1); break;
    default: live();
    }
}
