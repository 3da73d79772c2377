/* The array's range rests on the call. GCC replaces the load by x, which must not get that range. */
/* { dg-do run } */
#include "../test.h"

static unsigned long stored[4];
static const unsigned char ones[4] = {1, 1, 1, 1};
int digits;

static __attribute__((noinline)) void require_small(unsigned long n)
{
    if (n > 7)
        __builtin_exit(digits != 3);
}

OPAQUE unsigned long input(void) { return 100; }

OPAQUE unsigned long store_and_load(int i, int k)
{
    unsigned long x = input();
    digits = __builtin_snprintf(0, 0, "%lu", x);
    require_small(x);
    stored[i] = x;
    return stored[i * ones[k & 3]];
}

int main(void)
{
    store_and_load(1, 2);
    return 1;
}
