/* What a callee leaves for a read of one type says nothing to a caller that may read any type as that. */
/* { dg-do run } */
#include "../test.h"
#include <stdlib.h>

static int reports;
static OPAQUE void report(void) { reports++; }

static __attribute__((noinline)) void store_two(int *whole, float *real)
{
    *whole = 0;
    *real = 1;
}

OPAQUE __attribute__((optimize("no-strict-aliasing"))) void punning(int *whole, float *real)
{
    store_two(whole, real);
    if (*whole) report();
}

int main(void)
{
    void *block = malloc(sizeof(int));
    punning(block, block);
    CHECK(reports);
    return 0;
}
