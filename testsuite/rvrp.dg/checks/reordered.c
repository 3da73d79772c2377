/* GCC's later passes compute these in steps that overflow, although no step of the source does. */
#include "../test.h"

void strength_reduced(int base, int stride) {
    int x = (base - 7) * stride;
    sink(x);
    int y = (base + 6) * stride;
    sink(y);
    if (x < 0 && y > 0)
        CHECK(stride < 200000000); /* { dg-kept "abort check stays" } */
}
int vectorised(const int *terms, int start) {
    int sum = start;
    for (int i = 0; i < 64; i++) sum += terms[i];
    CHECK(start >= -1500000000 || sum <= 1500000000); /* { dg-kept "abort check stays" } */
    return sum;
}
