/* { dg-options "-Og -Wall -Wextra" } */
#include <rvrp-prove.h>

int dead(void);

void unchecked(int only_here)
{
    RVRP_PROVE(only_here < dead());
    RVRP_SHOW(only_here); /* { dg-bogus "rvrp" } */
}

/* { dg-final { scan-assembler-not "rvrp_" } } */
