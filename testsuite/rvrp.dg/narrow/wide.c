/* 128-bit arithmetic that fits a word. */
/* { dg-require-effective-target int128 } */
#include <stdint.h>

typedef unsigned __int128 u128;

uint64_t product(uint32_t a, uint32_t b, uint64_t m)
{
    return (u128)a * b % m; /* { dg-change "narrow-divide: .* from uint128 to uint64" } */
}

uint64_t product_too_large(uint32_t a, uint32_t b, uint64_t m)
{
    return (u128)a * (b + 3ULL) % m; /* { dg-no-change "narrow" } */
}

int64_t scaled(int32_t a, int32_t b, int64_t m)
{
    return (__int128)a * b / m; /* { dg-change "narrow-divide: .* from int128 to int64" } */
}

__int128 least_over_minus_one(int64_t a, int32_t b)
{
    return (__int128)a / b; /* { dg-no-change "narrow" } */
}

uint64_t low_half(const uint64_t *words, int count)
{
    u128 hash = 0;
    for (int i = 0; i < count; i++)
        hash = hash * 1000003 + words[i]; /* { dg-change "to uint64, as only its low bits are used" } */
    return hash;
}

uint64_t one_bit_more(const uint64_t *words, int count)
{
    u128 hash = 0;
    for (int i = 0; i < count; i++)
        hash = hash * 1000003 + words[i]; /* { dg-no-change "narrow" } */
    return hash >> 1;
}

/* { dg-final { scan-assembler-times {call\t__u?(?:div|mod)ti3} 2 { target x86_64-*-* } } } */
