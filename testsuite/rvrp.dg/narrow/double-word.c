/* On a 32-bit target, 64-bit arithmetic that fits a word needs no library call and no register pair. */
/* { dg-options "-march=armv7ve+fp" } */
/* { dg-require-effective-target arm*-*-* } */
#include <stdint.h>

int64_t share(int64_t total, int64_t parts)
{
    if (total < -2000000000 || total > 2000000000 || parts < -100000 || parts > 100000)
        return 0;
    return total / parts + total % parts; /* { dg-change "narrow-divide: .* to int32" } */
}

int64_t seconds(uint32_t milliseconds)
{
    int64_t wide = milliseconds;
    return (wide >> 1) / 500;
}

double ratio(uint16_t a, uint16_t b)
{
    return (uint64_t)a * b;
}

int64_t dot(const uint8_t *a, const uint8_t *b)
{
    int64_t sum = 0;
    for (int64_t i = 0; i < 1000; i++) /* { dg-change {i \+ 1 goes from int64 to int32} } */
        sum += (int64_t)a[i] * b[i];   /* { dg-change {\+ .* to uint32} } */
    return sum;
}

/* { dg-final { scan-assembler-not {__aeabi|dot:.*(adc|mlal)} } } */
