/* A file-local variable that is only ever given values from two to nine is never zero. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"

static int divisor = 4;

OPAQUE void configure(unsigned request)
{
    divisor = (int)(request & 7) + 2;
}

OPAQUE void check(void)
{
    if (divisor == 0) dead();
    sink((size_t)divisor);
}

static int divisor_twin = 4;

OPAQUE void configure_twin(unsigned request)
{
    divisor_twin = (int)(request & 7) + 0;
}

OPAQUE void check_twin(void)
{
    if (divisor_twin == 0) live();
    sink((size_t)divisor_twin);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(); configure(any());
        check_twin(); configure_twin(any());
    }
    return !reached;
}
