/* Bitwise operations, shifts, rotates and conversions. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void both(unsigned a, unsigned b) {
    if (a > 21) return;
    if ((a & b) > 21) dead();
    if ((a & b) > 20) live();
}
void either(unsigned a, unsigned b) {
    if (a < 21) return;
    if ((a | b) < 21) dead();
    if ((a | b) < 22) live();
}
void differing(unsigned a, unsigned b) {
    if (a < 16 || a > 23 || b < 16 || b > 19) return;
    if ((a ^ b) > 7) dead();
    if ((a ^ b) > 6) live();
}
void inverted(int a, int b) {
    if (a < 3 || b > ~a) return;
    if (b > -4) dead();
    if (b > -5) live();
}
void tested_bits(unsigned a) {
    if ((a & 0x50) != 0x50) return;
    if (a < 0x50) dead();
    if (a < 0x51) live();
    if (!(a & 0x40)) dead();
    if (!(a & 0x20)) live();
}
void left(unsigned a, unsigned n) {
    if (a > 5 || n > 3) return;
    if (a << n > 40) dead();
    if (a << n > 39) live();
}
void right(int a, unsigned n) {
    if (a < -100 || n < 2 || n > 5) return;
    if (a >> n < -25) dead();
    if (a >> n < -24) live();
}
void before_right(unsigned a, unsigned n) {
    if (n > 4 || a >> n > 2) return;
    if (a > 47) dead();
    if (a > 46) live();
}
void rotated(uint32_t a) {
    if (a > 9) return;
    uint32_t turned = a >> 4 | a << 28;
    if (turned > 0x90000000) dead();
    if (turned > 0x8fffffff) live();
}
void swapped(uint32_t a) {
    if (a > 0xff) return;
    if (__builtin_bswap32(a) > 0xff000000) dead();
    if (__builtin_bswap32(a) > 0xfeffffff) live();
}
void truncated(int a) {
    if (a < 250 || a > 260) return;
    if ((uint8_t)a == 5) dead();
    if ((uint8_t)a == 4) live();
    if ((int8_t)a < -6) dead();
    if ((int8_t)a < -5) live();
}
void before_truncation(int a) {
    if (a < 0 || a > 300 || (uint8_t)a < 100) return;
    if (a > 255) dead();
    if (a > 254) live();
}
void sign_change(int a) {
    if ((unsigned)a > 70) return;
    if (a < 0) dead();
    if (a < 1) live();
}
