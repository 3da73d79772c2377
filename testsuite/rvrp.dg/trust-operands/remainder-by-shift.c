/* GCC makes a mask of a remainder by a power of two, and compares with a shift's predecessor. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
OPAQUE int f(unsigned x, int n) { return n >= 28 && n <= 31 && x % (1 << n) > 0x50000000; }
OPAQUE int g(unsigned short x, int n) { return n >= 29 && n <= 31 && x % (1 << n) == x && n > 30; }
int main(void) { CHECK(f(0x60000000, 31) && g(5, 31)); }
