/* Loop PHIs by widening and narrowing, and names that pass through loops. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

int next(void);

void counting(void) {
    for (int i = 0; i < 100; i++) {
        if (i * i > 99 * 99) dead();
        if (i * i > 98 * 98) live();
        if (i < 0) dead();
    }
}
void striding(void) {
    for (unsigned i = 1; i < 1000; i += 6) {
        if (i % 3 != 1) dead();
        if (i % 4 != 1) live();
    }
}
void state_machine(void) {
    int state = 0;
    while (next()) {
        if (state == 5) dead();
        if (state == 9) live();
        state = state == 0 ? 4 : state == 4 ? 9 : 0;
    }
}
void two_phis(void) {
    int a = 1, b = 2;
    while (next()) {
        int old = a;
        a = b;
        b = old;
        if (a > 2) dead();
        if (a > 1) live();
    }
}
void nested(void) {
    for (int i = 0; i < 50; i++)
        for (int j = i; j > 0; j -= next() ? 1 : 2) {
            if (j > 49) dead();
            if (j > 48) live();
        }
}
void passing_through(int a) {
    if (a > 30) return;
    while (next()) sink(a);
    if (a > 31) dead();
    if (a > 29) live();
}
void irreducible(int a) {
    if (a > 30) return;
    if (next()) goto middle;
    while (next()) {
        sink(0);
    middle:
        if (a > 31) dead();
        if (a > 29) live();
    }
}
