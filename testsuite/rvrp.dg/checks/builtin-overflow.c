/* __builtin_*_overflow becomes plain arithmetic. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

OPAQUE size_t next(size_t i, size_t n) {
    size_t sum = 0;
    if (i < n && __builtin_add_overflow(i, 1, &sum)) dead();
    return sum;
}
OPAQUE size_t second_next(size_t i, size_t n) {
    size_t sum = 0;
    if (i < n && __builtin_add_overflow(i, 2, &sum)) live();
    return sum;
}
OPAQUE unsigned remaining(unsigned used, unsigned size) {
    unsigned left = 0;
    if (used <= size && __builtin_sub_overflow(size, used, &left)) dead();
    return left;
}
OPAQUE int remaining_signed(int used, int size) {
    int left = 0;
    if (used <= size && __builtin_sub_overflow(size, used, &left)) live();
    return left;
}
OPAQUE uint16_t mixed_types(int a, unsigned long long b) {
    uint16_t product = 0;
    if (a >= 0 && a <= 255 && b <= 257 && __builtin_mul_overflow(a, b, &product)) dead();
    return product;
}
OPAQUE uint16_t mixed_too_large(int a, unsigned long long b) {
    uint16_t product = 0;
    if (a >= 0 && a <= 256 && b <= 256 && __builtin_mul_overflow(a, b, &product)) live();
    return product;
}
int main(void) {
    CHECK(next(SIZE_MAX - 1, SIZE_MAX) == SIZE_MAX && second_next(SIZE_MAX - 1, SIZE_MAX) == 0);
    CHECK(remaining(1, UINT_MAX) == UINT_MAX - 1 && remaining_signed(-1, INT_MAX) == INT_MIN);
    CHECK(mixed_types(255, 257) == 65535 && mixed_too_large(256, 256) == 0);
}
/* { dg-final { scan-optimized-times {_OVERFLOW} 3 } } */
