/* Conversions to floating point from a cheaper source. */
/* { dg-options "-fno-tree-vrp" } */
/* { dg-require-effective-target x86_64-*-* } */
#include <stdint.h>

double below_sign(uint64_t x)
{
    return x > INT64_MAX - 1ULL ? 0 : (double)x; /* { dg-change "x to floating point goes from uint64 to int64" } */
}

double at_sign(uint64_t x)
{
    return x > INT64_MAX + 1ULL ? 0 : (double)x; /* { dg-no-change "narrow" } */
}

float product(int32_t a, int32_t b)
{
    return (__int128)a * b; /* { dg-change "floating point goes from int128 to int64" } */
}

float unsigned_product(uint32_t a, uint32_t b)
{
    return (__int128)a * b; /* { dg-change "floating point goes from int128 to uint64" } */
}

float product_too_large(uint32_t a, int64_t b)
{
    return (__int128)a * b; /* { dg-no-change "narrow" } */
}

double already_cheap(int64_t x)
{
    return x & 0xffff; /* { dg-no-change "narrow" } */
}

/* { dg-final { scan-assembler-times {call\t__float} 1 } } */
