/* The same with && and ||, in a loop: it is tested once before the loop at most, and once in it. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void inclusive_up(int i, int end, int step, int kind) {
    if (step < 1 || kind < 6) return;
    for (; (step > 0 && i < end) || (step < 0 && i > end) || (kind > 5 && i == end); i += step)
        sink(i);
}
/* { dg-final { scan-optimized {(<=|>=|[<>]) end_\d+|end_\d+\(D\) [<>]} } } */
/* { dg-final { scan-optimized-not {[!=]= end_\d+|end_\d+\(D\) [!=]=} } } */
/* { dg-final { scan-optimized-not {step_\d+\(D\) < 0} } } */
