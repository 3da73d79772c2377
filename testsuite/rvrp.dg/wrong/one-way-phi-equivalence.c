/* A variable copied from another only on one path must not lend its narrow range back to the original after the join. */
/* { dg-do run } */
#include "../test.h"

static int total;
OPAQUE void note(long v) { total += (int)v; }

OPAQUE int classify(long size)
{
    long accepted;
    if (size != -4096) {
        if (size < 1 || size > 900) return -1;
        accepted = size;
    }
    note(1);
    if (size == -4096) return 2;
    note(accepted);
    return 3;
}

int main(void)
{
    CHECK(classify(-4096) == 2 && total == 1);
    CHECK(classify(900) == 3 && total == 902);
    CHECK(classify(0) == -1 && classify(901) == -1);
    return 0;
}
