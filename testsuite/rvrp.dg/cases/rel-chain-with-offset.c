/* Two strict steps and one weak step in a chain of signed orderings leave a gap of at least two. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(int first, int second, int third, int limit)
{
    if (first >= second) return;
    sink(1);
    if (second >= third) return;
    sink(2);
    if (third > limit) return;
    if (first + 2 > limit) dead();
}

OPAQUE void check_twin(int first, int second, int third, int limit)
{
    if (first >= second) return;
    sink(1);
    if (second >= third) return;
    sink(2);
    if (third > limit) return;
    if (first + 2 >= limit) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any(), any(), any());
        check_twin(any(), any(), any(), any());
    }
    return !reached;
}
