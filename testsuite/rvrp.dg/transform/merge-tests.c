/* Of the three comparisons with the end in a general loop test, one is left. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

bool inclusive_up(int i, int end, int step, int kind) {
    if (step < 1 || kind < 6) __builtin_abort();
    return (step > 0 & i < end) | (step < 0 & i > end) | (kind > 5 & i == end); /* { dg-change "merge-tests: .* <= " } */
}
bool open_kind(int j, int last, int step, int kind) {
    if (step < 1 || kind < 5) __builtin_abort();
    return (step > 0 & j < last) | (step < 0 & j > last) | (kind > 5 & j == last); /* { dg-no-change "merge-tests" } */
}
/* { dg-final { scan-optimized-times {[<>=] end_\d+|end_\d+\(D\) [<>=]} 1 } } */
