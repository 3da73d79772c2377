/* std::array hands out addresses, so only the whole object bounds these indexes. It is narrowed all the same. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
#include <array>
static std::array<std::array<long long, 5>, 30> grid; /* { dg-change "grid takes 150 bytes" } */
OPAQUE void set(int k, int j, int v) { grid[k][j] = v & 63; }
OPAQUE long long get(int k, int j) { return grid[k][j]; }
OPAQUE long long last_before(int k) { return grid[k - 1].end()[-1]; }
int main()
{
    for (int n = 0; n < 150; n++)
        set(n / 5, n % 5, n);
    for (int n = 0; n < 150; n++)
        CHECK(get(n / 5, n % 5) == (n & 63));
    CHECK(last_before(30) == (149 & 63));
}
