/* An access through a pointer, the program's or one that a loop optimiser makes, meets those by name. */
/* { dg-do run } */
#include "../test.h"

static long long plain[128];                                /* { dg-change "plain takes 128 bytes" } */
static struct item { long long count, kind; } items[64];    /* { dg-change "items takes 128 bytes" } */

OPAQUE long long by_pointer(unsigned char i, unsigned char j)
{
    plain[j] = 1;
    *(plain + i) = 2;
    return plain[j];
}

OPAQUE long long by_member(unsigned char i)
{
    struct item *chosen = items + i;
    items[0].kind = 1;
    chosen->kind = 2;
    return items[0].kind;
}

OPAQUE long long after_loop(int k)
{
    plain[k] = 1;
    for (int i = 0; i < 128; i++)
        plain[i] = i;
    return plain[k];
}

OPAQUE long long before_loop(int k)
{
    long long sum = 0;
    plain[k] = 100;
    for (int i = 0; i < 128; i++)
        sum += plain[i];
    plain[k] = 0;
    return sum;
}

int main(void)
{
    CHECK(by_pointer(3, 3) == 2 && by_member(0) == 2);
    CHECK(after_loop(7) == 7 && before_loop(3) == 127 * 64 + 97);
}
