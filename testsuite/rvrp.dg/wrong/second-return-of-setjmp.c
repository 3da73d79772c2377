/* After setjmp returns a second time, memory has changed and conditions tested after the first return no longer hold. */
/* { dg-do run } */
#include <setjmp.h>

#include "../test.h"

static jmp_buf again;
static int stage;
OPAQUE void jump_if(int c) { if (c) longjmp(again, 5); }

OPAQUE int attempt(int limit)
{
    stage = 1;
    if (setjmp(again) != 0)
        return stage == 1 ? -1 : limit > 10 ? stage + 100 : stage;
    stage = 2;
    jump_if(limit == 3);
    if (limit <= 10) return 0;
    stage = 3;
    jump_if(limit == 30);
    return 1;
}

int main(void)
{
    CHECK(attempt(3) == 2 && attempt(30) == 103);
    CHECK(attempt(4) == 0 && attempt(31) == 1);
    return 0;
}
