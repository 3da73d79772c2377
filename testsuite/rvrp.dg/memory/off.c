/* { dg-options "-fno-tree-pre -fno-tree-loop-im -fplugin-arg-rvrp-disable=locations" } */
/* GCC 11 alone removes the call. */
/* { dg-require-effective-target gcc12+ } */
#include "../test.h"

void nesting(int *depth, int rounds)
{
    *depth = 0;
    for (int i = 0; i < rounds; i++) {
        if (*depth > 9)
            live();
        *depth = i & 7;
    }
}
