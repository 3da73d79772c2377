/* A product that is fused into a sum is not rounded. */
/* { dg-require-effective-target x86_64-*-* } */
/* From GCC 13 on, its own ranges of floats take it to be. */
/* { dg-additional-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" { target gcc13+ } } */
#include "../test.h"

/* (1 + 2^-23)^2 rounds down to 1 + 2^-22. */
#define EXCESS(x) (x >= 1 && x * x <= 0x1.000004p0f && x * x - 0x1.000004p0f > 0)

void separate(float x)
{
    if (EXCESS(x)) dead();
}

__attribute__((target("fma"))) void fused(float x)
{
    if (EXCESS(x)) live();
}

__attribute__((target("fma"), optimize("fp-contract=off"))) void forbidden(float x)
{
    if (EXCESS(x)) dead();
}

static inline void checked(float x)
{
    if (EXCESS(x)) __builtin_abort();
}

__attribute__((target("fma"))) void inlines(float x)
{
    checked(x);
}

/* { dg-final { scan-assembler "abort" } } */
