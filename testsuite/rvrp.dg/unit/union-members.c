/* GCC's front end folds the choice to the address in the shorter array. */
/* { dg-do run } */
#include "../test.h"

static const union {
    struct { int brief[2], rest[6]; };
    struct { int whole[7], last; };
} table = {.whole = {1, 2, 3, 4, 50, 60, 70}};

OPAQUE int is_large(long i, int is_brief)
{
    const int *chosen = is_brief ? &table.brief[i] : &table.whole[i];
    return *chosen > 10;
}

int main(void)
{
    CHECK(is_large(5, 0));
}
