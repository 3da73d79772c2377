/* Folding makes q a copy of p, ahead of whose dereference a call exits. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../traps.h"
OPAQUE void leave_if(int c) { if (c) exit(0); abort(); }
OPAQUE int f(int **from, unsigned k)
{
    int *p = *from;
    leave_if(!p);
    int *q = p + 1 + ZERO(k);
    sink((size_t)(q - 1));
    return q[-1];
}
int main(void) { int *p = 0; f(&p, 1); abort(); }
