/* GCC makes a call of memset out of the loop, after the unit has been analysed. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -fwhole-program" } */
#include "../test.h"
int large_fills;
__attribute__((noinline, noclone, optimize("no-tree-loop-distribute-patterns"))) void *memset(void *to, int c, size_t n)
{
    large_fills += n > 64;
    for (volatile char *p = to; n--;)
        *p++ = c;
    return to;
}
char buffer[500];
OPAQUE void clear(size_t n) { for (size_t i = 0; i < n; i++) buffer[i] = 0; }
volatile size_t small = 9;
int main(void) { memset(buffer, 1, small & 15); buffer[400] = 1; clear(500); CHECK(!*(volatile char *)&buffer[400]); }
