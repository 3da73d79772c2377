/* Right as it stands; a fault planted in the engine makes it claim too much about one function each. */
#include "../../test.h"

OPAQUE unsigned least(unsigned a, unsigned b) {
    unsigned x = a % 10, y = b % 20;
    return x < y ? x : y;
}
OPAQUE int is_last(unsigned x, unsigned n, unsigned size) {
    if (!n || n > size) return 0;
    return x % n + 1 >= size ? (sink(0), 1) : 0;
}
int main(void) {
    return least(9, 9) != 9 || !is_last(4, 5, 5);
}
