/* GCC hoists q - p and the test of it out of their guard, to where the bytes are no whole number of elements. */
/* { dg-do run } */
/* { dg-options "-O3 -w -fchecking" } */
#include "../traps.h"
#include <assert.h>
struct triple { int a, b, c; };
char pool[256] __attribute__((aligned(16)));
int is_checked[8], is_typed[8];
OPAQUE void f(struct triple *p, struct triple *q, unsigned limit, int n)
{
    long k = limit & 255, bytes = (char *)q - (char *)p;
    for (int i = 0; i < n; i++) {
        if (is_typed[i]) {
            sink(1);
            if (q - p > k)
                sink(i);
        }
        sink(2);
        if (is_checked[i])
            assert(bytes > k);
    }
}
int main(void)
{
    is_checked[3] = 1;
    MUST_STOP(SIGABRT, f((void *)(pool + 16), (void *)(pool + 12), 1, 8));
}
