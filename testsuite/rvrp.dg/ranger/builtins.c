/* Built-in functions with a known range. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

#define SMALL(x) if (x < 8 || x > 100) return

void ones(unsigned x) {
    SMALL(x);
    if (__builtin_popcount(x) > 6) dead();
    if (__builtin_popcount(x) > 5) live();
}
void parity(unsigned x) {
    if (x < 5 || x > 7) return;
    if (x != 7 && __builtin_parity(x)) dead();
    if (x != 6 && __builtin_parity(x)) live();
}
void first_set(int x) {
    SMALL(x);
    if (__builtin_ffs(x) > 7) dead();
    if (__builtin_ffs(x) > 6) live();
}
void leading(uint32_t x) {
    SMALL(x);
    if (__builtin_clz(x) > 28) dead();
    if (__builtin_clz(x) > 27) live();
}
void from_leading(uint64_t x) {
    if (!x || __builtin_clzll(x) < 60) return;
    if (x > 15) dead();
    if (x > 14) live();
}
void trailing(unsigned x) {
    SMALL(x);
    if (__builtin_ctz(x) > 6) dead();
    if (__builtin_ctz(x) > 5) live();
}
void sign_bits(int32_t x) {
    SMALL(x);
    if (__builtin_clrsb(x) < 24) dead();
    if (__builtin_clrsb(x) < 25) live();
}
void length(const char *text, size_t i) {
    if (i > __builtin_strlen(text)) return;
    if (i > PTRDIFF_MAX) dead();
    if (i > INT_MAX / 2) live();
}
void letters(int c) {
    if (__builtin_toupper(c) == 'q') dead();
    if (__builtin_toupper(c) == 'Q') live();
    if (__builtin_tolower(c) == 'Q') dead();
    /* Turkish may leave it as it is. */
    if (__builtin_tolower(c) == 'I') live();
}
void expected(long x) {
    if (__builtin_expect(x > 9, 0)) return;
    if (x > 10) dead();
    if (x > 8) live();
}
void no_overflow(int a, int b) {
    int sum;
    if (b < 100 || __builtin_add_overflow(a, b, &sum)) return;
    if (a > INT_MAX - 100) dead();
    if (a > INT_MAX - 101) live();
    sink(sum);
}
void wrapped_result(unsigned a, unsigned b) {
    uint8_t product;
    if (a < 16 || a > 17 || b != 16) return;
    sink(__builtin_mul_overflow(a, b, &product));
    if (product > 16) dead();
    if (product > 15) live();
}
