/* GCC may compute both sides of && and || at once. That the second overflows then says nothing of its operands. */
/* { dg-do run } */
#include "../test.h"

OPAQUE int sum(int a, int b) {
    int r = 0;
    if (a < 100)
        if (a + 1000000 > b) r = 1, sink(0);
    sink(1);
    return a > INT_MAX - 1000 ? r + 2 : r;
}
OPAQUE int product(int x, int width, int height, int limit) {
    if (height < 0 || x < 0 || x >= width) return -1;
    if (width < 1000)
        if (width * height > limit) sink(0);
    sink(1);
    return x * height > INT_MAX - height;
}
int main(void) {
    CHECK(sum(INT_MAX, 0) == 2 && sum(1, 0) == 1);
    CHECK(product(32767, 40000, 65536, 0) == 1 && product(3, 4, 5, 0) == 0);
}
