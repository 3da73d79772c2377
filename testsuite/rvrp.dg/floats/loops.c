/* Loops widen, and keep NaNs apart from the bounds. */
#include "../test.h"

#include <math.h>

void counts(int n)
{
    float x = 0;
    for (int i = 0; i < n; i++)
        x += 0.25f;
    if (!(x >= 0)) dead();
    if (x > 1000) live();
}

void wraps(int n)
{
    double phase = 0;
    for (int i = 0; i < n; i++) {
        phase += 0.1;
        if (phase >= 6)
            phase = 0;
        if ((int)phase > 5) dead();
        if ((int)phase > 4) live();
    }
}

void decays(int n)
{
    double level = 1;
    while (n--)
        level *= 0.9;
    if (!(level >= 0 && level <= 1)) dead();
    if (level < 1e-300) live();
}

void greatest(const double *values, int n)
{
    double most = 0;
    for (int i = 0; i < n; i++)
        if (values[i] > most)
            most = values[i];
    if (!(most >= 0)) dead();
    if (isinf(most)) live();
}
