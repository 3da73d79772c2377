/* Where an object can lie at address zero, only a test shows that a pointer is not null. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fno-delete-null-pointer-checks" } */
#include "../test.h"

void dereferenced(int *p) {
    sink(*p);
    if (!p) live();
}
void offset(char *p, ptrdiff_t n) {
    if (p && !(p + n)) live();
}
void tested(uintptr_t address) {
    if (address < 4096) return;
    sink(0);
    if (!(char *)address) dead();
}
