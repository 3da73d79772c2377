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

/* The compiler may yet drop each of these operations, and with it what makes the NaN quiet. */
void neutral(double x, double y, float z)
{
    if (y >= 1 && y <= 2 && isnan(fmin(fabs(x) * y, 2))) live();
    if (y >= 1 && y <= 2 && isnan(fmin(fabs(x) / y, 2))) live();
    if (y >= 0 && y <= 2 && isnan(fmin(fabs(x) - y, 2))) live();
    if (isnan(fmin(z, y > 0 ? 0.1 : 0.2))) live();
    if (y >= 2 && y <= 3 && isnan(fmin(fabs(x) * y, 2))) dead();
}

__attribute__((optimize("signaling-nans"))) int raises(double x)
{
    return isless(fabs(x), -1); /* { dg-no-change } */
}
