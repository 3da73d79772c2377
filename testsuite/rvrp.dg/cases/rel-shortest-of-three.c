/* An index below the minimum of three lengths is below each of them. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(size_t idx, size_t red, size_t green, size_t blue)
{
    size_t common = red < green ? red : green;
    if (blue < common) common = blue;
    if (idx >= common) return;
    sink(idx);
    if (idx >= green) dead();
}

OPAQUE void check_twin(size_t idx, size_t red, size_t green, size_t blue)
{
    size_t common = red < green ? red : green;
    if (blue < common) common = blue;
    if (idx > common) return;
    sink(idx);
    if (idx >= green) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any(), any(), any());
        check_twin(any(), any(), any(), any());
    }
    return !reached;
}
