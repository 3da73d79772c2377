/* Each arithmetic operation, forward from its operands and backward from its result. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void sum(int a, int b) {
    if (a < 10 || a > 35 || b < 5 || b > 10) return;
    if (a + b > 45) dead();
    if (a + b > 44) live();
    if (a - b < 0) dead();
    if (a - b < 1) live();
}
void addend(int a, int b) {
    if (b < 5 || b > 10) return;
    int total = a + b;
    if (total < 20 || total > 40) return;
    if (a < 10) dead();
    if (a < 11) live();
    if (a > 35) dead();
    if (a > 34) live();
}
void product(int a, int b) {
    if (a < -3 || a > 7 || b < -5 || b > 2) return;
    if (a * b < -35) dead();
    if (a * b < -34) live();
    if (a * b > 15) dead();
    if (a * b > 14) live();
}
void wide_product(uint32_t a, uint32_t b) {
    uint64_t wide = (uint64_t)a * b;
    if (wide > 0xfffffffe00000001) dead();
    if (wide > 0xfffffffe00000000) live();
}
void factor(int a, int b) {
    if (b < 3 || a * b > 100) return;
    if (a > 33) dead();
    if (a > 32) live();
}
void quotient(int a, int b) {
    if (a < -100 || a > 50 || b < 3 || b > 9) return;
    if (a / b < -33) dead();
    if (a / b < -32) live();
}
void dividend(unsigned a, unsigned b) {
    if (b < 1 || b > 10 || a / b > 4) return;
    if (a > 49) dead();
    if (a > 48) live();
}
void exact_quotient(int *from, int *to) {
    ptrdiff_t bytes = (char *)to - (char *)from, count = to - from;
    if (bytes < 0 || bytes > 40) return;
    if (count > 10) dead();
    if (count > 9) live();
}
void rest(int a, int b) {
    if (b < 1 || b > 12) return;
    if (a % b < -11) dead();
    if (a % b < -10) live();
}
void sign_from_rest(int a, int b) {
    if (a % b < 3) return;
    if (a < 3) dead();
    if (a < 4) live();
}
void negated(int a, int b) {
    if (a < 2 || a > 9 || b > -a) return;
    if (b > -2) dead();
    if (b > -3) live();
}
void magnitude(int a) {
    int size = __builtin_abs(a);
    if (size > 20 || size < 5) return;
    if (a < -20) dead();
    if (a < -19) live();
    if (a == -4) dead();
    if (a == -5) live();
}
void extremes(int a, int b) {
    int least = a < b ? a : b, most = a > b ? a : b;
    if (least < 3 || most > 8) return;
    if (a < 3) dead();
    if (a < 4) live();
    if (b > 8) dead();
    if (b > 7) live();
}
void unsigned_wraps(unsigned a, unsigned b) {
    if (a > 5 || b < 1 || b > 2) return;
    if (a - b == UINT_MAX - 2) dead();
    if (a - b == UINT_MAX - 1) live();
}
