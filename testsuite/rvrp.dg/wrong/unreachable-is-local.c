/* A range implied by __builtin_unreachable holds only past that test, not for the values it was computed from on other paths. */
/* { dg-do run } */
#include <setjmp.h>

#include "../test.h"

OPAQUE int route(int raw, int trusted)
{
    int shifted = raw - 10;
    if (trusted) {
        if (shifted < 0 || shifted > 5) __builtin_unreachable();
        return shifted;
    }
    return raw < 10 ? -1 : raw > 15 ? -2 : -3;
}

static jmp_buf out;
static int negative;
OPAQUE void leave_if(int c) { if (c) longjmp(out, 1); }
OPAQUE int later(int v)
{
    negative = v < 0;
    leave_if(v < 0);
    if (v < 0) __builtin_unreachable();
    return v / 4;
}

int main(void)
{
    CHECK(route(12, 1) == 2 && route(3, 0) == -1 && route(99, 0) == -2 && route(15, 0) == -3);
    CHECK(later(9) == 2 && !negative);
    if (setjmp(out) == 0) { later(-9); CHECK(0); }
    CHECK(negative);
    return 0;
}
