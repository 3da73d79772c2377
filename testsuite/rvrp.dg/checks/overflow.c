/* UBSan's checked arithmetic. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */
#include "../test.h"

OPAQUE int below_another(int i, int n) {
    if (i >= n) return 0;
    return i + 1; /* { dg-change "overflow check removed" } */
}
OPAQUE int two_beyond(int i, int n) {
    if (i >= n) return 0;
    return i + 2; /* { dg-kept "overflow check stays" } */
}
OPAQUE int distance(int a, int b) {
    if (a < 0 || b < -1 || a == INT_MAX) return 0;
    return a - b; /* { dg-change "overflow check removed" } */
}
OPAQUE int long_distance(int a, int b) {
    if (a < 0 || b < -1) return 0;
    return a - b; /* { dg-kept "overflow check stays" } */
}
OPAQUE int square(int a) {
    if (a < -46340 || a > 46340) return 0;
    return a * a; /* { dg-change "overflow check removed" } */
}
OPAQUE int large_square(int a) {
    if (a < -46341 || a > 46340) return 0;
    return a * a; /* { dg-kept "overflow check stays" } */
}
OPAQUE int negated(int a, int b) {
    if (a <= b) return 0;
    return -a; /* { dg-change "overflow check removed" } */
}
OPAQUE int negated_least(int a, int b) {
    if (a < b) return 0;
    return -a; /* { dg-kept "overflow check stays" } */
}
OPAQUE int guarded_by_hand(int a, int b) {
    if (b < 0 || a > INT_MAX - b) return 0; /* { dg-change "overflow check removed" } */
    return a + b; /* { dg-change "overflow check removed" } */
}
OPAQUE int summed(const uint8_t *bytes) {
    int sum = 0;
    for (int i = 0; i < 4096; i++) /* { dg-change "overflow check removed" } */
        sum += bytes[i]; /* { dg-change "overflow check removed" } */
    return sum;
}
OPAQUE int summed_without_end(const uint8_t *bytes, int n) {
    int sum = 0;
    for (int i = 0; i < n; i++) /* { dg-change "overflow check removed" } */
        sum += bytes[i]; /* { dg-kept "overflow check stays" } */
    return sum;
}
OPAQUE int weaker(int a) {
    sink(a + 10); /* { dg-kept "overflow check stays" } */
    sink(a + 9); /* { dg-change "overflow check removed" } */
    return a + 11; /* { dg-kept "overflow check stays" } */
}
int main(void) {
    static uint8_t bytes[4096] = {1, 2, 255};
    CHECK(below_another(INT_MAX - 1, INT_MAX) == INT_MAX && distance(INT_MAX - 1, -1) == INT_MAX);
    CHECK(square(-46340) == 2147395600 && negated(-INT_MAX, INT_MIN) == INT_MAX);
    CHECK(guarded_by_hand(INT_MAX - 5, 5) == INT_MAX && weaker(1) == 12);
    CHECK(summed(bytes) == 258 && summed_without_end(bytes, 2) == 3);
}
