/* GCC merges the two bit tests, so it computes a * 1000 where the source does not, and where it overflows. */
#include "../test.h"

#define CALLS sink(1), sink(2), sink(3), sink(4)

void after_merged_tests(int a, int x, int i) {
    if (a < 0) return;
    if ((x >> i) & 1) if ((x >> (a * 1000 >> 26)) & 1) {
        sink(0);
        return;
    }
    CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, CALLS;
    if (a - (a >> 2) > 2000000) __builtin_abort(); /* { dg-kept "abort check stays" } */
}
