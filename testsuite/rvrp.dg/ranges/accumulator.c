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

int main(void) {
    CHECK(sum_all((const unsigned char *)"\1\1\1\1") == 2000000004 && deep == 1);
}
