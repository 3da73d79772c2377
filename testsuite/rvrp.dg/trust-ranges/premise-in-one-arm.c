/* GCC gives the parameter the range of a premise that only one path passes. After the call it says nothing. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
static __attribute__((noinline, noclone)) void note(int is_small, unsigned x)
{
    if (is_small < 0)
        __builtin_abort();
    if (is_small) {
        if (x > 10)
            __builtin_unreachable();
        sink(x);
    }
}
OPAQUE int f(int is_small, unsigned x) { note(is_small, x); return x > 10; }
int main(void) { CHECK(f(0, 500) && !f(1, 5)); }
