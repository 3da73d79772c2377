/* fmax does not pass over a signalling NaN, which a program can read whatever its options are. */
#include "../test.h"

#include <math.h>

void once(double x)
{
    if (isnan(fmax(x, 1))) live();
}

void twice(double x)
{
    if (isnan(fmin(fmax(x, 1), 2))) dead();
}

void computed(double x)
{
    if (isnan(fmin(x * x, 2))) dead();
}

__attribute__((optimize("signaling-nans"))) int raises(double x)
{
    return isless(fabs(x), -1); /* { dg-no-change } */
}
