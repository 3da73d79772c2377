/* After a conditional swap the first value is never above the second. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int low, int high, unsigned rounds)
{
    if (low > high) { int held = low; low = high; high = held; other(); }
    for (unsigned i = 0; i < rounds; i++) sink((size_t)low);
    if (low > high) dead();
}

OPAQUE void check_twin(int low, int high, unsigned rounds)
{
    if (low > high) { int held = low; low = high; high = held; other(); }
    for (unsigned i = 0; i < rounds; i++) sink((size_t)low);
    if (low >= high) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any(), upto(3));
        check_twin(any(), any(), upto(3));
    }
    return !reached;
}
