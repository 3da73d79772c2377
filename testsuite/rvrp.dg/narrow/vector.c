/* The default mode narrows 64-bit arithmetic for more vector lanes, and leaves other loops and counters. */
/* { dg-options "-O3" } */
/* { dg-require-effective-target x86_64-*-* } */
#include <stdint.h>

uint8_t left[1024], right[1024];
int32_t words[1024];
void use(int64_t);

int64_t dot(void)
{
    int64_t sum = 0;
    for (int i = 0; i < 1024; i++)
        sum += (int64_t)left[i] * right[i]; /* { dg-change {\+ .* from int64 to uint32} } */
    return sum;
}

uint32_t low_bits(void)
{
    uint64_t sum = 0;
    for (int i = 0; i < 1024; i++)
        sum += (uint64_t)words[i] * words[i]; /* { dg-change "only its low bits" } */
    return sum;
}

void with_a_call(void)
{
    for (int i = 0; i < 1024; i++)
        use((int64_t)left[i] * right[i] + left[i]); /* { dg-no-change "narrow" } */
}

uint64_t uncounted(const uint8_t *text)
{
    uint64_t hash = 0;
    while (*text)
        hash = (hash * 31 + *text++) & 0xffff; /* { dg-no-change "narrow" } */
    return hash;
}

void counter(void)
{
    for (int64_t i = 0; i < 500; i++) /* { dg-no-change "narrow" } */
        words[2 * i + 1] = 0;         /* { dg-no-change "narrow" } */
}

/* Declarations, which hold no equals sign, come first. */
/* { dg-final { scan-optimized {dot \(\)[^=]*vector\(4\) unsigned int} } } */
/* { dg-final { scan-optimized {low_bits \(\)[^=]*vector\(4\) unsigned int} } } */
