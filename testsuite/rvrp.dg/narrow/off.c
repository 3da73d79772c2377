/* { dg-options "-fplugin-arg-rvrp-narrow=off" } */
#include <stdint.h>

uint64_t fits(uint64_t a, uint64_t b)
{
    if (a > 1000 || b > 1000)
        return 0;
    return a / b; /* { dg-no-change "narrow" } */
}

/* { dg-final { scan-assembler "divq" { target x86_64-*-* } } } */
