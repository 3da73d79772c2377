/* A second declaration reaches the function by an asm label. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
static __attribute__((noinline, noclone)) int is_large(int n) { return n > 15; }
extern int same(int) __asm__("is_large");
volatile int big = 100;
static const int small[4] = {1, 2, 3, 4};
int main(void) { CHECK(!is_large(small[big & 3]) && same(big)); }
