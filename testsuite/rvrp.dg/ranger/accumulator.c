/* The source adds from the last term back and never overflows. GCC's accumulator adds forward, and does. */
/* { dg-do run } */
#include "../test.h"

unsigned deep;
OPAQUE void note_depth(void) { deep++; }

static int sum(const unsigned char *term, unsigned depth) {
    if (!*term) {
        if (depth > 2) note_depth();
        return -2000000000;
    }
    int gain = 1000000000 + *term;
    return gain + sum(term + 1, depth + 1);
}
OPAQUE int sum_all(const unsigned char *terms) { return sum(terms, 0); }

static const int rebate[2] = {-2100000000, -2000000000};

static int total(const int *term, int n, int k) { return n ? *term + total(term + 1, n - 1, k) : rebate[k]; }
static int cost(int x, int y, int k, int extra) { return extra ? x + (y + cost(x, y, k, 0)) : rebate[k]; }

OPAQUE int in_a_loop(const int *terms, int n, int k) { return total(terms, n, k) > 1000000000; }
OPAQUE int unrolled(int x, int y, int k) { return total((int[]){x, y}, 2, k) > 1000000000; }
OPAQUE int one_level(int x, int y, int k, int extra) { return cost(x, y, k, extra) > 1000000000; }

int main(void) {
    const int large = 2000000000;
    CHECK(in_a_loop((int[]){large, large}, 2, 0) && unrolled(large, large, 0) && one_level(large, large, 0, 1));
    CHECK(sum_all((const unsigned char *)"\1\1\1\1") == 2000000004 && deep == 1);
}
