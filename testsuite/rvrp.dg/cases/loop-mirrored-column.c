/* The mirror image of a column index lies inside the row. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int width)
{
    for (int col = 0; col < width; col++) {
        int mirror = width - col - 1;
        if (mirror < 0 || mirror >= width) dead();
        sink((size_t)mirror);
    }
}

OPAQUE void check_twin(int width)
{
    for (int col = 0; col < width; col++) {
        int mirror = width - col;
        if (mirror < 0 || mirror >= width) live();
        sink((size_t)mirror);
    }
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check((int)upto(40) - 3);
        check_twin((int)upto(40) - 3);
    }
    return !reached;
}
