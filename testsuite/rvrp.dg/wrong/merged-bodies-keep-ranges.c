/* Two identical functions called with different argument ranges may be merged, so neither one's recorded range can be trusted for the survivor. */
/* { dg-do run } */
#include "../test.h"

static __attribute__((noinline)) unsigned tens_a(unsigned v) { return v / 10 + (v >> 9); }
static __attribute__((noinline)) unsigned tens_b(unsigned v) { return v / 10 + (v >> 9); }

OPAQUE unsigned small(unsigned v) { return v < 50 ? tens_a(v) : 0; }
OPAQUE unsigned large(unsigned v) { return v > 70000 ? tens_b(v) : 0; }

int main(void)
{
    CHECK(small(49) == 4 && small(50) == 0);
    CHECK(large(1024000) == 104400 && large(4000000000u) == 407812500u);
    return 0;
}
