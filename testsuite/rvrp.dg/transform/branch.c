/* A condition with one outcome is folded either way. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void condition(unsigned a) {
    if (a > 9) return;
    sink(a);
    if (a * a > 81) /* { dg-change "branch: .* always holds" } */
        dead();
    if (a * a > 80) /* { dg-no-change "branch" } */
        live();
    if (a * a < 82) /* { dg-change "branch" } */
        sink(1);
    else
        dead();
}

/* What a folded branch cuts off no longer counts at the merge. */
void cut_off(unsigned a) {
    if (a > 9) return;
    unsigned b = a;
    if (a * a > 81) { sink(0); b = 1000; }
    if (b > 9) dead();
    if (b > 8) live();
}
