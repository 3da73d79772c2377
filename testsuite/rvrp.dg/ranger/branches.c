/* What conditions and switches say, through logic and casts and to names computed earlier. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void conjunction(int a, int b) {
    bool fine = (a > 3) & (b < 9);
    if (!fine) return;
    if (a < 4) dead();
    if (a < 5) live();
    if (b > 8) dead();
    if (b > 7) live();
}
void disjunction(int a, int b) {
    if (!((a < 3) | (a > 90))) return;
    sink(b);
    if (a == 3) dead();
    if (a == 2) live();
}
void either_name(int a, int b) {
    if (!((a < 3) | (b < 3))) return;
    sink(b);
    if (a == 3) live();
}
void computed_before_the_test(int a) {
    int scaled = a * 3 + 1;
    sink(scaled);
    if (a < 0 || a > 9) return;
    if (scaled > 28) dead();
    if (scaled > 27) live();
}
void labels(int a) {
    switch (a) {
    case 1: case 5: case 20 ... 29:
        sink(0);
        if (a == 4) dead();
        if (a == 21) live();
        break;
    case 7:
        sink(1);
        break;
    default:
        if (a == 25) dead();
        if (a == 30) live();
    }
}
void label_through_cast(long long a) {
    if (a < 0 || a > 255) return;
    switch ((signed char)a) {
    case -1: case -3:
        sink(0);
        if (a < 253) dead();
        if (a < 254) live();
        break;
    case 4: sink(1); break;
    case 9: sink(2); break;
    }
}
void merged(int a, int which) {
    if (which) { if (a != 3) return; sink(0); }
    else if (a < 10 || a > 12) return;
    sink(1);
    if (a == 9) dead();
    if (a == 10) live();
}
void equal_names(int a, int b) {
    if (a != b || b > 7) return;
    sink(0);
    if (a > 7) dead();
    if (a > 6) live();
}
void ordered_names(int a, int b, int c) {
    if (a >= b) return;
    sink(0);
    if (c != a) return;
    if (c == b) dead();
    if (c + 1 == b) live();
}
