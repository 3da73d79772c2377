/* That p is not null follows from a later dereference. GCC would hand such a range to the same value ahead of a call that exits. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include <stdint.h>
#include <stdlib.h>
#define ZERO(u) ((u & 255) * 3 % 3) /* which GCC does not see */
volatile uintptr_t seen;
__attribute__((noipa)) void leave_if(int c) { if (c) exit(0); abort(); }
__attribute__((noipa)) int f(int *p, unsigned k)
{
    uintptr_t u = (uintptr_t)p, more = 0;
    leave_if(u < (k & 1));
    int v = *p;
    if (ZERO(k)) seen = more = k;
    seen = u + more;
    return v;
}
int main(void) { f(0, 1); abort(); }
