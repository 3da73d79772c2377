/* Each result becomes a copy, by a fact that holds only after the call. Its range must not reach the copied name. */
/* { dg-do run } */
#include "../test.h"
#include <setjmp.h>

static jmp_buf stopped;
OPAQUE void stop_if(int must) { if (must) longjmp(stopped, 1); }
OPAQUE int largest(void) { return INT_MAX; }
OPAQUE int *nowhere(void) { return 0; }

OPAQUE int by_overflow(unsigned m) {
    int x = largest();
    stop_if(x == INT_MAX);
    int k = (m & 3) + 1, more = x + 5 - k;
    return x < more ? x : more;
}
OPAQUE uintptr_t by_dereference(unsigned tag) {
    int *p = nowhere();
    uintptr_t address = (uintptr_t)p;
    stop_if((address | tag) == 0);
    *p = 1;
    return address > 1 ? address : 1;
}
int main(void) {
    if (!setjmp(stopped)) return by_overflow(1), 1;
    if (!setjmp(stopped)) return by_dereference(0), 1;
}
