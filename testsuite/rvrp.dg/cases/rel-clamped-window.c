/* A value clamped between two variable limits passes the single unsigned test for that window. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"

OPAQUE void check(int value, int low, int high)
{
    if (low > high) return;
    if (value < low) value = low;
    if (value > high) value = high;
    sink(1);
    if ((unsigned)value - (unsigned)low > (unsigned)high - (unsigned)low) dead();
}

OPAQUE void check_twin(int value, int low, int high)
{
    if (low > high) return;
    if (value < low) value = low;
    if (value > high) value = high;
    sink(1);
    if ((unsigned)value - (unsigned)low >= (unsigned)high - (unsigned)low) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any(), any(), any());
        check_twin(any(), any(), any());
    }
    return !reached;
}
