/* The exit condition describes the counter of the last round, not the counter that a value carried from the round before was computed from. */
/* { dg-do run } */
#include "../test.h"

OPAQUE int previous_half(int start, int shift)
{
    int carried = 0;
    for (int step = start;; step++) {
        if (step >= 0) return carried;
        carried = (step * 8) >> shift;
    }
}

OPAQUE unsigned previous_rest(unsigned start)
{
    unsigned carried = 99;
    for (unsigned step = start;; step--) {
        if (step < 6) return carried;
        carried = step % 6;
    }
}

int main(void)
{
    CHECK(previous_half(-3, 1) == -4 && previous_half(0, 1) == 0);
    CHECK(previous_rest(9) == 0 && previous_rest(5) == 99);
    return 0;
}
