/* What a call's returning implies does not hold before it, even once x & 255 has become x. */
/* { dg-do run } */
#include "../test.h"

int table[256];
volatile unsigned high;

static __attribute__((noinline)) void require_byte(unsigned x)
{
    if (x > 255)
        __builtin_exit(high != 1);
}

OPAQUE int look_up(const unsigned *from)
{
    unsigned x = *from;
    high = x >> 8;
    require_byte(x);
    return table[x & 255]; /* { dg-change "mask" } */
}

int main(void)
{
    look_up(&(unsigned){300});
    return 1;
}
