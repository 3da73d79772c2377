/* A computed goto and an asm goto reach their labels with values that no branch shows. */
/* { dg-do run } */
#include "../test.h"

OPAQUE int interpret(const uint8_t *code, int value) {
    static const void *const table[] = {&&stop, &&halve, &&grow, &&test};
    int seen = 0;
    if (value < 0 || value > 9) return -1;
    goto *table[*code++ & 3];
halve:
    value /= 2;
    goto *table[*code++ & 3];
grow:
    value = value * 8 - 60;
    goto *table[*code++ & 3];
test:
    seen += value > 9 ? 100 : value < 0 ? 10 : 1;
    goto *table[*code++ & 3];
stop:
    return seen + value % 4;
}
OPAQUE int written_by_asm(int a) {
    if (a > 5) return 0;
    int b = a;
    __asm__ goto("" : "=r"(b) : "0"(40) : : elsewhere);
    return b > 5 ? b & 63 : 2;
elsewhere:
    return a > 5 ? 3 : __builtin_abs(b);
}
int main(void) {
    CHECK(interpret((const uint8_t[]){3, 2, 3, 0}, 9) == 101);
    CHECK(interpret((const uint8_t[]){1, 2, 3, 1, 0}, 5) == 8);
    CHECK(written_by_asm(1) == 40);
}
