/* If adding forty did not overflow, the operand was at least forty below the maximum. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(uint32_t length)
{
    uint32_t padded;
    if (__builtin_add_overflow(length, 40u, &padded)) return;
    sink(padded);
    if (length > UINT32_MAX - 40) dead();
}

OPAQUE void check_twin(uint32_t length)
{
    uint32_t padded;
    if (__builtin_add_overflow(length, 40u, &padded)) return;
    sink(padded);
    if (length >= UINT32_MAX - 40) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(upto(1) ? any() : UINT32_MAX - upto(50));
        check_twin(upto(1) ? any() : UINT32_MAX - upto(50));
    }
    return !reached;
}
