/* Each rule that makes an operation simpler, beside the nearest case that it must leave alone. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

OPAQUE int abs_of_positive(int a) {
    if (a < 0) return -1;
    sink(0);
    return __builtin_abs(a); /* { dg-change "abs: " } */
}
OPAQUE int abs_of_negative(int a) {
    if (a > 0) return -1;
    sink(0);
    return __builtin_abs(a); /* { dg-change "abs: .* becomes -" } */
}
OPAQUE int abs_of_either(int a) {
    if (a < -1) return -1;
    sink(0);
    return __builtin_abs(a); /* { dg-no-change "abs: " } */
}
OPAQUE int min_apart(int a, int b) {
    if (a > 5 || b < 5) return -1;
    return a < b ? a : b; /* { dg-change "min-max: " } */
}
OPAQUE int max_related(int a, int b, int c) {
    if (a > b || b > c) return -1;
    return a > c ? a : c; /* { dg-change "min-max: " } */
}
OPAQUE int min_overlapping(int a, int b) {
    if (a > 6 || b < 5) return -1;
    return a < b ? a : b; /* { dg-no-change "min-max: " } */
}
OPAQUE unsigned and_of_all(unsigned a) {
    if (a > 63) return 0;
    return a & 63; /* { dg-change "mask: " } */
}
OPAQUE unsigned and_of_less(unsigned a) {
    if (a > 64) return 0;
    return a & 63; /* { dg-no-change "mask: " } */
}
OPAQUE unsigned or_of_set(unsigned a) {
    if (a < 48 || a > 63) return 0;
    return a | 16; /* { dg-change "mask: " } */
}
OPAQUE unsigned or_of_clear(unsigned a) {
    if (a < 47 || a > 63) return 0;
    return a | 16; /* { dg-no-change "mask: " } */
}
OPAQUE long long cast_that_fits(int a) {
    if (a < -128 || a > 127) return 0;
    return (signed char)a; /* { dg-change "cast: " } */
}
OPAQUE long long cast_that_wraps(int a) {
    if (a < -128 || a > 128) return 0;
    return (signed char)a; /* { dg-no-change "cast: " } */
}
OPAQUE int halved(int a) {
    if (a < 0) return -1;
    return a / 8; /* { dg-change "divide: .* >> 3" } */
}
OPAQUE int low_part(int a) {
    if (a < 0) return -1;
    return a % 8; /* { dg-change "divide: .* & 7" } */
}
OPAQUE int halved_negative(int a) {
    if (a < -1) return -1;
    return a / 8; /* { dg-no-change "rvrp divide: " } */
}
OPAQUE unsigned below_divisor(unsigned a, unsigned n) {
    if (a >= n) return 0;
    return a % n; /* { dg-change "divide: .* becomes a" } */
}
OPAQUE unsigned up_to_divisor(unsigned a, unsigned n) {
    if (a > n) return 0;
    return a % n; /* { dg-no-change "rvrp divide: " } */
}
int main(void) {
    CHECK(abs_of_positive(3) == 3 && abs_of_negative(-3) == 3 && abs_of_either(-1) == 1);
    CHECK(min_apart(4, 9) == 4 && max_related(1, 2, 3) == 3 && min_overlapping(6, 5) == 5);
    CHECK(and_of_all(63) == 63 && and_of_less(64) == 0 && or_of_set(48) == 48 && or_of_clear(47) == 63);
    CHECK(cast_that_fits(-128) == -128 && cast_that_wraps(128) == -128);
    CHECK(halved(15) == 1 && low_part(15) == 7 && halved_negative(-1) == 0);
    CHECK(below_divisor(4, 5) == 4 && up_to_divisor(5, 5) == 0);
}
