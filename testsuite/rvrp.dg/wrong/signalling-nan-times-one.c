/* GCC drops a product with 1 once it has unrolled the loop, so fminf gets the signalling NaN and gives a NaN. */
/* { dg-do run { target x86_64-*-* } } */
/* { dg-options "-O3 -fsanitize=bounds -fsanitize-undefined-trap-on-error -lm" } */
#include "../test.h"

#include <math.h>
#include <signal.h>
#include <unistd.h>

int table[256];

static inline int shade(float x, float gain) { return table[(int)fminf(fabsf(x) * gain, 255)]; }

OPAQUE int shades(float x)
{
    int sum = 0;
    for (int gain = 1; gain <= 2; gain++)
        sum += shade(x, gain);
    return sum;
}

static void trapped(int signal) { _exit(0); }

int main(void)
{
    signal(SIGILL, trapped);
    volatile int sum = shades(__builtin_nansf(""));
    return 1;
}
