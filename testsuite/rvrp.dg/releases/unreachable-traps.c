/* A sanitized __builtin_unreachable is a trap under a name that depends on the release, and no assumption. */
/* { dg-do run } */
/* { dg-options "-fsanitize=unreachable -fsanitize-undefined-trap-on-error" } */
#include "traps.h"

OPAQUE unsigned guarded(unsigned x)
{
    if (x > 9)
        __builtin_unreachable();
    return x / 10;
}

OPAQUE unsigned trapping(unsigned x)
{
    if (x > 9)
        __builtin_trap();
    return x / 10;
}

int main(void)
{
    EXPECT_NO_TRAP(guarded(9));
    EXPECT_TRAP(guarded(10));
    EXPECT_NO_TRAP(trapping(9));
    EXPECT_TRAP(trapping(10));
}
