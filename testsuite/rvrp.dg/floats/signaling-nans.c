/* fmax does not pass over a signalling NaN. */
/* { dg-options "-fsignaling-nans" } */
#include "../test.h"

void clamped(double x)
{
    double y = __builtin_fmax(x, 1);
    if (y != y) live();
    if (y == 0) dead();
}
