/* Linear facts: offsets, coefficients, chains, conversions, != and pointers. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void chain(int a, int b, int c, int d) {
    if (a >= b || b + 2 > c || c > d) return;
    if (a + 3 > d) dead();
    if (a + 4 > d) live();
}
void unsigned_room(size_t i, size_t n) {
    if (n < 4 || i > n - 4) return;
    if (i + 3 >= n) dead();
    if (i + 4 >= n) live();
}
void unsigned_may_wrap(size_t i, size_t n) {
    if (i > n - 4) return;
    if (i + 3 >= n) live();
}
void mirrored(size_t i, size_t n, size_t size) {
    if (i >= n || n > size) return;
    if (n - 1 - i >= size) dead();
    if (n - 2 - i >= size) live();
}
void coefficients(int i, int n, int size) {
    if (i >= n || 3 * n > size) return;
    if (3 * i + 2 >= size) dead();
    if (3 * i + 3 >= size) live();
}
void widened(int i, int n, uint64_t size) {
    if (i < 0 || i >= n || (uint64_t)n > size) return;
    if ((uint64_t)i >= size) dead();
}
void widened_negative(int i, int n, uint64_t size) {
    if (i < -1 || i >= n || (uint64_t)n > size) return;
    if ((uint64_t)i >= size) live();
}
void tightened(int i, int n) {
    if (i > n) return;
    sink(0);
    if (i == n) return;
    if (i + 1 > n) dead();
    if (i + 2 > n) live();
}
void pointers(int *p, int *end, ptrdiff_t n) {
    if (n < 0 || end - p <= n) return;
    if (p + n >= end) dead();
    if (p + n + 1 >= end) live();
}
void multiples(unsigned i, unsigned n) {
    if (i % 8 || n % 8 || i >= n) return;
    if (i + 7 >= n) dead();
    if (i + 8 >= n) live();
}
void range_from_relation(int a, int b, int c) {
    if (a >= b || b >= c) return;
    sink(0);
    if (c > 10) return;
    if (a > 8) dead();
    if (a > 7) live();
}
