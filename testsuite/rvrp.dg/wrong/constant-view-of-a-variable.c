/* A table is not constant because one of its names is. */
/* { dg-do run } */
#include "../test.h"

int counts[4] = {1, 2, 3, 4};
extern const int view[4] __attribute__((alias("counts")));

OPAQUE bool is_large(int at)
{
    return view[at] > 10;
}

int main(void)
{
    counts[2] = 50;
    CHECK(is_large(2));
    return 0;
}
