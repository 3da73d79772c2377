/* A checked sum that is written three times is computed and checked once. */
/* { dg-options "-fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */
#include "../test.h"

void repeated(int i, int which) {
    sink(i + 1);
    if (which) sink(i + 1);
    sink(i + 1);
}
/* { dg-final { scan-optimized-times {UBSAN_CHECK_ADD} 1 } } */
/* GCC 11 does not merge the checked sums, and the unchecked one that rvrp leaves is a second addition. */
/* { dg-final { scan-optimized-not {\(D\) \+ 1} { xfail gcc11 } } } */
