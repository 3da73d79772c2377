/* A sum is not monotonic when its step comes from a narrow counter that can wrap to negative values. */
/* { dg-do run } */
#include <stdint.h>

#include "../test.h"

OPAQUE int goes_negative(int rounds)
{
    int8_t step = 0;
    int position = 0;
    while (rounds-- > 0 && position < 50) {
        if (position < 0) return 1;
        step = (int8_t)(step + 1);
        if (step >= -70 && step <= 6) position += step;
    }
    return 0;
}

OPAQUE int loses_stride(int rounds)
{
    uint8_t at = 0;
    while (rounds-- > 0) at += 3;
    return at % 3;
}

int main(void)
{
    CHECK(goes_negative(100) == 0 && goes_negative(300) == 1);
    CHECK(loses_stride(85) == 0 && loses_stride(86) == 2);
    return 0;
}
