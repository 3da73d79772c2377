/* In a segment an object can lie at offset zero. */
/* { dg-require-effective-target x86_64-*-* } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void in_segment(int __seg_gs *p) {
    sink(*p);
    if (!p) live();
}
void ordinary(int *p) {
    sink(*p);
    if (!p) dead();
}
