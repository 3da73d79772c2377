/* GCC merges twins of which only one promises a pointer that is not null. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../traps.h"
#define BODY { sink(1); return (size_t)p > (size_t)ZERO(k); }
__attribute__((noinline)) static int strict(int *, size_t) __attribute__((nonnull));
__attribute__((noinline)) static int strict(int *p, size_t k) BODY
__attribute__((noinline)) static int lax(int *p, size_t k) BODY
int *volatile some, *volatile none;
volatile size_t zero;
int main(void) { int x; some = &x; CHECK(strict(some, zero) && !lax(none, zero)); }
