/* Division in 32 bits or unsigned, each beside the case that just fails to fit. */
/* { dg-require-effective-target x86_64-*-* } */
#include <stdint.h>

uint64_t fits(uint64_t a, uint64_t b)
{
    if (a > UINT32_MAX || b > UINT32_MAX)
        return 0;
    return a / b; /* { dg-change "narrow-divide: a / b goes from uint64 to uint32" } */
}

uint64_t dividend_too_large(uint64_t a, uint64_t b)
{
    if (a > UINT32_MAX + 1ULL || b > UINT32_MAX)
        return 0;
    return a / b; /* { dg-no-change "narrow" } */
}

uint64_t divisor_too_large(uint64_t a, uint64_t b)
{
    if (a > UINT32_MAX || b > UINT32_MAX + 1ULL)
        return 0;
    return a % b; /* { dg-no-change "narrow" } */
}

int64_t both_signs(int64_t a, int64_t b)
{
    if (a <= INT32_MIN || a > INT32_MAX || b < INT32_MIN || b > INT32_MAX)
        return 0;
    return a / b; /* { dg-change "narrow-divide: .* to int32" } */
}

int64_t least_over_minus_one(int64_t a, int64_t b)
{
    if (a < INT32_MIN || a > 100 || b < -100 || b > 100)
        return 0;
    return a % b; /* { dg-no-change "narrow" } */
}

int64_t least_over_positive(int64_t a, int64_t b)
{
    if (a < INT32_MIN || a > 100 || b < 1 || b > 100)
        return 0;
    return a % b; /* { dg-change "narrow-divide: .* to int32" } */
}

int64_t signs_differ(uint32_t a, int16_t b)
{
    return (int64_t)a / b; /* { dg-no-change "narrow" } */
}

int64_t ordered(int64_t low, int64_t high, int64_t parts)
{
    if (low < 0 || high < low || parts < 1)
        return 0;
    return (high - low) / parts; /* { dg-change "narrow-divide: .* from int64 to uint64" } */
}

int64_t almost_ordered(int64_t low, int64_t high, int64_t parts)
{
    if (low < 0 || high < low - 1 || parts < 1)
        return 0;
    return (high - low) / parts; /* { dg-no-change "narrow" } */
}

int64_t by_ten(int64_t a)
{
    if (a < 0 || a > UINT32_MAX)
        return 0;
    return a / 10; /* { dg-change "narrow-divide: .* to uint32" } */
}

/* The reciprocal of 7 takes 33 bits, which costs more than the sign does. */
int by_seven(int a)
{
    return a < 0 ? 0 : a / 7; /* { dg-no-change "narrow" } */
}
