#include <rvrp-prove.h>

static inline __attribute__((always_inline)) int get(int i)
{
    RVRP_PROVE(i < 4);
    return i;
}

__attribute__((optimize("O0"))) int unoptimised(int i)
{
    RVRP_PROVE(i == 1);
    return get(i);
}

/* { dg-final { scan-assembler-not "rvrp_" } } */
