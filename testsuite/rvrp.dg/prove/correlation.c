/* PHIs under the conditions of their edges, and flags that tell which edge it was. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

int next(void);

void clamped(int i, int n) {
    if (i >= n) { sink(0); i = n - 1; }
    sink(1);
    if (i >= n) dead();
    if (i + 1 >= n) live();
}
void flag_guards_range(int a) {
    bool is_small = false;
    if (a < 10) { sink(0); is_small = true; }
    sink(1);
    if (!is_small) return;
    if (a > 9) dead();
    if (a > 8) live();
}
void flag_guards_relation(int i, int n) {
    int found = 0;
    if (i < n && next()) found = 1;
    sink(1);
    if (found) {
        if (i >= n) dead();
    } else if (i < n) {
        live();
    }
}
void same_test_twice(int mode, unsigned a) {
    unsigned index = a;
    if (mode > 2) { sink(0); index = a % 10; }
    sink(1);
    if (mode > 2 && index > 9) dead();
    sink(2);
    if (mode > 1 && index > 9) live();
}
