/* A function that a transaction calls is copied for it, and the copy takes no hold either. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-w -fchecking -fgnu-tm -fsanitize=signed-integer-overflow -fsanitize-undefined-trap-on-error" } */
#include "../test.h"
unsigned g;
static __attribute__((noinline, const)) unsigned digit(unsigned k) { return k % 10; }
__attribute__((transaction_safe, noinline)) void add(unsigned n) { for (unsigned k = 0; k < n; k++) g += digit(k) + (digit(k + 1) > 9); }
OPAQUE void f(unsigned n) { __transaction_atomic { add(n); } }
int main(void) { f(4); CHECK(g == 6); }
