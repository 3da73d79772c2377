/* GCC moves the shift out of the loop, and so past the test of its count. Nothing may be claimed of it there. */
/* { dg-do run } */
/* { dg-options "-O1" } */
#include "../test.h"

volatile int left = 3;

OPAQUE unsigned each_round(int n, unsigned flags) {
    unsigned count = flags & 1 ? 0 : flags & 2 ? 240 : 248, sum = 0;
    for (int i = 0; i < n; i++)
        if (left > 2 ? count < 32 : i > 5)
            sum += (255u >> count) * left;
    return sum;
}
int main(void) { CHECK(each_round(4, 2) == 0); }
