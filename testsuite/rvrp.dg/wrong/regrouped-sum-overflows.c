/* Regrouping a signed sum may create an intermediate overflow the source never had, so no bound may be drawn from the regrouped form. */
/* { dg-do run } */
#include <limits.h>

#include "../test.h"

OPAQUE int near_top(int left, int right)
{
    if (left > INT_MAX - 8 || right > INT_MAX - 8) return -1;
    int sum = (left - 50) + (right - 50);
    return sum > INT_MAX - 60;
}

int main(void)
{
    CHECK(near_top(INT_MAX - 8, 108) == 1);
    CHECK(near_top(INT_MAX - 8, 48) == 0);
    CHECK(near_top(INT_MAX, 0) == -1);
    return 0;
}
