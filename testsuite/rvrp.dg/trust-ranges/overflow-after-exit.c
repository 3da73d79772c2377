/* Folding makes "t - down" a copy of x. GCC's range of that difference rests on a sum that is never reached, and must not go to x. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include <limits.h>
#include <stdlib.h>
#define ZERO(u) (int)((u & 255) * 3 % 3) /* which GCC does not see */
volatile int seen;
__attribute__((noipa)) void leave_if(int c) { if (c) exit(0); abort(); }
__attribute__((noipa)) void f(int *p, unsigned j, unsigned k)
{
    int x = *p, up = 100 + ZERO(j), down = 100 + ZERO(k);
    leave_if(x > INT_MAX - 100);
    int t = x + up;
    seen = t - down;
}
int main(void) { int x = INT_MAX; f(&x, 1, 1); abort(); }
