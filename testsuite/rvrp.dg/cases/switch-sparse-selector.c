/* A selector built from two comparisons takes only three scattered values, so the default is unreachable. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"

OPAQUE void check(int left, int right)
{
    int order = (left > right) * 10 - (left < right) * 3;
    sink((size_t)order);
    switch (order) {
    case -3: other(); break;
    case 0: sink(5); break;
    case 10: sink(6); other(); break;
    default: dead();
    }
}

OPAQUE void check_twin(int left, int right)
{
    int order = (left > right) * 10 - (left <= right) * 3;
    sink((size_t)order);
    switch (order + (left == right)) {
    case -3: other(); break;
    case 0: sink(5); break;
    case 10: sink(6); other(); break;
    default: live();
    }
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any());
        check_twin(any(), any());
    }
    return !reached;
}
