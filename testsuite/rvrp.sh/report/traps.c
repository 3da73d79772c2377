/* In trap mode, all the checks of a function fail in one place. */
#include <rvrp-prove.h>

int table[16];

unsigned shifts(unsigned x, int a, int b, int c)
{
    unsigned p = x << a; /* stays */
    unsigned q = x >> b; /* stays */
    unsigned r = q << a;
    return p ^ r ^ (x << c); /* stays */
}

unsigned mixed(unsigned x, unsigned a, unsigned b)
{
    unsigned p = x / a; /* stays */
    unsigned q = table[p]; /* stays */
    return q % b; /* stays */
}

int by_byte(unsigned char byte)
{
    extern int wide[288];
    return wide[byte];
}

int pointers(int *p, int *q)
{
    int x = *p; /* stays */
    *q = 1; /* stays */
    return x ^ *p;
}

int own(int a, int b, int c, unsigned low, unsigned high)
{
    if (a > 5) /* stays */
        __builtin_trap();
    if (b > 7) /* stays */
        __builtin_trap();
    RVRP_REQUIRE(c > 9); /* stays */
    RVRP_REQUIRE(low <= high); /* stays */
    RVRP_REQUIRE(low + (high - low) / 2 <= high);
    return a ^ b;
}
