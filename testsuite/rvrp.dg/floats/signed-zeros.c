/* Under -fno-signed-zeros, a zero may have either sign. */
/* { dg-options "-fno-signed-zeros" } */
#include "../test.h"

void inverse(double x)
{
    if (x >= 1 && x <= 2 && 1 / (x - 1) < -5) live();
    if (x >= 2 && x <= 3 && 1 / (x - 1) < -5) dead();
}
