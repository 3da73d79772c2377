/* A test of a sum may be rewritten as one of its operand, and then says nothing exact of the sum. */
/* { dg-options "-funsafe-math-optimizations" } */
#include "../test.h"

void tested(float x, float y)
{
    float sum = x + y;
    if (sum >= 0 && sum < 1 && (int)sum > 0) live();
}
