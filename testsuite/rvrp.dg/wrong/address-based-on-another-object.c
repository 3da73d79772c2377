/* GCC rewrites the address in the loop as table + (other - at), which is not in the table. */
/* { dg-do run } */
/* { dg-options "-O1" } */
#include "../test.h"

static const unsigned char table[64] = {1, 2, 3, 4, 1, 2, 3};
static int large;

static OPAQUE void count(void)
{
    large++;
}

OPAQUE void count_large(unsigned char *other, uintptr_t from)
{
    for (uintptr_t at = from; at < (uintptr_t)table + 7; at++) {
        sink(at);
        if (*(unsigned char *)((uintptr_t)other + ((uintptr_t)table + 7 - at)) > 100)
            count();
    }
}

int main(void)
{
    unsigned char other[] = {0, 200, 200, 200, 200, 200, 200, 200};
    count_large(other, (uintptr_t)table);
    CHECK(large == 7);
    return 0;
}
