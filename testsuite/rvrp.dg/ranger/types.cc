/* Booleans, enumerations, bit-fields and 128 bits. */
/* { dg-require-effective-target int128 } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fstrict-enums" } */
#include "../test.h"

enum colour { RED, GREEN, BLUE };
struct packed { int small : 3; unsigned long long large : 40; };

void booleans(bool a, bool b, int limit) {
    if (limit < a + b) return;
    sink(0);
    if (limit < 0) dead();
    if (limit < 1) live();
}
void enumeration(colour c, int x) {
    if (x > c) return;
    if (x > 3) dead();
    if (x > 1) live();
}
void narrow_field(packed *p, int x) {
    if (x < p->small) return;
    if (x < -4) dead();
    if (x < -3) live();
}
void wide_field(packed *p, unsigned long long x) {
    if (x >= p->large) return;
    if (x >= (1ULL << 40) - 1) dead();
    if (x >= (1ULL << 40) - 2) live();
}
void widest(unsigned __int128 a, unsigned __int128 b) {
    const unsigned __int128 large = (unsigned __int128)1 << 100;
    if (a > large || b > large) return;
    if (a + b > 2 * large) dead();
    if (a + b >= 2 * large) live();
}
