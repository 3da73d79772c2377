/* A checked sum that is written three times is computed and checked once. */
/* { dg-options "-fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */
#include "../test.h"

void repeated(int i, int which) {
    sink(i + 1);
    if (which) sink(i + 1);
    sink(i + 1);
}
/* { dg-final { scan-optimized-times {UBSAN_CHECK_ADD|\(D\) \+ 1} 1 } } */
