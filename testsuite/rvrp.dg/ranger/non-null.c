/* Pointers that cannot be null, and their alignment. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void *never_null(void) __attribute__((returns_nonnull));
void *maybe_null(void);
void needs_first(void *, void *) __attribute__((nonnull(1)));
extern int weak __attribute__((weak));
int one, other;

void addresses(int which) {
    int *p = which ? &one : &other, *q = which > 1 ? &one : &weak;
    sink((size_t)p + (size_t)q);
    if (!p) dead();
    if (!q) live();
}
void results(int which) {
    void *p = which ? never_null() : &one, *q = which > 1 ? maybe_null() : &one;
    sink(0);
    if (!p) dead();
    if (!q) live();
}
__attribute__((nonnull(1))) void parameters(int *a, int *b, int which) {
    int *p = which ? a : &one, *q = which > 1 ? b : &one;
    sink(0);
    if (!p) dead();
    if (!q) live();
}
void arguments(void *p, void *q) {
    needs_first(p, q);
    if (!p) dead();
    if (!q) live();
}
void dereferenced(int *p) {
    if (!p) live();
    sink(*p);
    if (!p) dead();
}
void on_one_path(int *p, int which) {
    if (which) sink(*p);
    if (!p) live();
}
void offset(char *p, size_t n) {
    if (!p) return;
    char *q = p + n;
    sink((size_t)q);
    if (!q) dead();
}
void aligned(char *p, size_t n) {
    if ((uintptr_t)p & 15) return;
    uintptr_t address = (uintptr_t)(p + 8 * n);
    if (address & 7) dead();
    if (address & 15) live();
}
