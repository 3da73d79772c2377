/* After a validating function that is not inlined has returned, its argument is known to be valid. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"

static __attribute__((noinline)) void require(unsigned port)
{
    if (port > 63) __builtin_trap();
}

OPAQUE void check(unsigned port)
{
    require(port);
    if (port >= 64) dead();
    sink(port);
}

static __attribute__((noinline)) void require_twin(unsigned port)
{
    if (port > 64) __builtin_trap();
}

OPAQUE void check_twin(unsigned port)
{
    require_twin(port);
    if (port >= 64) live();
    sink(port);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(upto(63));
        check_twin(upto(64));
    }
    return !reached;
}
