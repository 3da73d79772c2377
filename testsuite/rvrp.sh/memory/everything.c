/* Something for each part of the plugin, and no more. */
#include <rvrp-prove.h>

void sink(int);

static const int steps[4] = {1, 3, 5, 7};
static int marks[256];
int table[8];

static __attribute__((noinline)) int look_up(int index)
{
    return table[index];
}

int across(unsigned x)
{
    RVRP_SHOW(x & 7);
    marks[x & 255] = steps[x & 3];
    return look_up(steps[x & 3]) ^ marks[x >> 24];
}

int related(unsigned used, unsigned size, int unknown)
{
    int found = 0;
    for (unsigned i = 0; used <= size && i < used; i++) {
        RVRP_PROVE(i < size);
        found ^= table[i % 8];
    }
    return found ^ table[unknown];
}

long long narrow(long long a, long long b)
{
    switch (a % 4 * 3) {
    case 1: sink(1); break;
    case 3: sink(2); break;
    case 6: sink(3); break;
    }
    return (a & 0xffff) / ((b & 0xff) + 1);
}
