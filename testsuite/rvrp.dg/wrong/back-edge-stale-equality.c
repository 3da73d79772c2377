/* An equality between two loop variables that held in one round must be forgotten when the back edge redefines them. */
/* { dg-do run } */
#include "../test.h"

OPAQUE int hops_to_root(const int *parent, int node)
{
    int previous = -1, hops = 0;
    while (node != previous && node != 0) {
        previous = node;
        node = parent[node];
        hops++;
    }
    return hops;
}

OPAQUE int rotations(int a, int b, int c)
{
    int turns = 0;
    while (a == b && turns < 9) {
        int held = a;
        a = b; b = c; c = held;
        turns++;
    }
    return turns;
}

int main(void)
{
    static const int parent[] = { 0, 0, 1, 2, 4, 4 };
    CHECK(hops_to_root(parent, 3) == 3 && hops_to_root(parent, 5) == 2);
    CHECK(rotations(1, 1, 2) == 1 && rotations(1, 1, 1) == 9 && rotations(1, 2, 2) == 0);
    return 0;
}
