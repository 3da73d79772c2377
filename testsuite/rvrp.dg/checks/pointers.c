/* Null, alignment and pointer overflow. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fsanitize=null,alignment,pointer-overflow -fsanitize-undefined-trap-on-error" } */
#include "../test.h"

int one, other, table[16];
extern int weak __attribute__((weak));

int either(int which) {
    int *p = which ? &one : &other;
    sink((size_t)p);
    return *p; /* { dg-change "null-or-alignment check removed" } */
}
int maybe_weak(int which) {
    int *p = which ? &one : &weak;
    sink((size_t)p);
    return *p; /* { dg-kept "null-or-alignment check stays" } */
}
int tested(int *p) {
    if (!p || (uintptr_t)p % _Alignof(int)) return 0;
    return *p; /* { dg-change "null-or-alignment check removed" } */
}
int half_aligned(int *p) {
    if (!p || (uintptr_t)p % 2) return 0;
    return *p; /* { dg-kept "null-or-alignment check stays" } */
}
int *within(unsigned i) {
    int *p = table;
    return p + i % 17; /* { dg-change "pointer-overflow check removed" } */
}
int *anywhere(int *p, unsigned i) {
    return p + i % 17; /* { dg-kept "pointer-overflow check stays" } */
}
