/* After a recovering sanitizer's report, a zero divisor meets the instruction that it always met. */
/* { dg-options "-fsanitize=integer-divide-by-zero -fsanitize-recover=integer-divide-by-zero" } */
#include <stdint.h>

uint64_t may_be_zero(uint64_t a, uint64_t b)
{
    if (a > 1000 || b > 1000)
        return 0;
    return a / b; /* { dg-no-change "narrow-divide" } */
}

uint64_t never_zero(uint64_t a, uint64_t b)
{
    if (a > 1000 || b > 1000)
        return 0;
    return a / (b + 1); /* { dg-change "narrow-divide" } */
}
