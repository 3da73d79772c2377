/* A load that lies behind too many writes is unknown. */
/* { dg-options "-fno-tree-pre -fno-tree-loop-im -fplugin-arg-rvrp-budget=memory:4" } */
/* { dg-final { scan-rvrp {budget 'memory' of 4 reached} } } */
#include "../test.h"

void near(int *depth, int rounds)
{
    *depth = 0;
    for (int i = 0; i < rounds; i++) {
        if (*depth > 9)
            dead();
        *depth = i & 7;
    }
}

void far(int *depth, int rounds, volatile short *other)
{
    *depth = 0;
    for (int i = 0; i < rounds; i++) {
        other[0] = other[1] = other[2] = other[3] = other[4] = other[5] = 1;
        if (*depth > 9)
            live();
        *depth = i & 7;
    }
}
