/* The test of a loop that can count either way becomes one comparison once its step and kind are known. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

#define GOES_ON(i, end, step, inclusive) ((step > 0 && i < end) || (step < 0 && i > end) || (inclusive && i == end))

OPAQUE void exclusive_up(int i, int end, int step, int kind) {
    if (step < 1 || step > 8 || kind > 3) return;
    for (; GOES_ON(i, end, step, kind > 5); i += step) {
        if (i >= end) dead();
        sink(i);
    }
}
OPAQUE int inclusive_down(int i, int end, int step, int kind) {
    int rounds = 0;
    if (step > -1 || kind < 6) return -1;
    for (; GOES_ON(i, end, step, kind > 5); i += step) {
        if (i < end) dead();
        rounds++;
    }
    return rounds;
}
OPAQUE int either_way(int i, int end, int step, int kind) {
    int rounds = 0;
    for (; GOES_ON(i, end, step, kind > 5); i += step) {
        if (i > end) live();
        rounds++;
    }
    return rounds;
}
int main(void) {
    exclusive_up(0, 9, 2, 0);
    CHECK(inclusive_down(9, 0, -3, 6) == 4 && inclusive_down(0, 1, -1, 6) == 0);
    CHECK(either_way(9, 0, -3, 6) == 4 && either_way(0, 9, 3, 0) == 3);
}
