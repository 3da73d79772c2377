/* Twin callers are merged because their callees are, and only one callee promises a result that is not null. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../traps.h"
int *volatile slot;
volatile size_t zero;
__attribute__((noinline, returns_nonnull)) static int *strict(void) { return slot; }
__attribute__((noinline)) static int *lax(void) { return slot; }
__attribute__((noinline)) static int has_strict(void) { return (size_t)strict() > (size_t)ZERO(zero); }
__attribute__((noinline)) static int has_lax(void) { return (size_t)lax() > (size_t)ZERO(zero); }
int main(void) { int x; slot = &x; CHECK(has_strict()); slot = 0; CHECK(!has_lax()); }
