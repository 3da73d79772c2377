/* Pure and const functions that assert, called once, in a loop, through a pointer, and for a struct. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
/* From GCC 14 on, GCC alone knows the result's range and drops the call. */
/* { dg-additional-options "-fno-ipa-vrp" { target gcc14+ } } */
#include "../traps.h"
#include <assert.h>
#define HIDDEN __attribute__((noinline, noclone))
struct wide { unsigned part[8]; };
static HIDDEN __attribute__((const)) unsigned digit(unsigned k) { assert(k < 10); return k; }
static HIDDEN __attribute__((pure)) struct wide spread(unsigned k) { assert(k < 10); return (struct wide){{k, k}}; }
static HIDDEN unsigned twice(unsigned k) { return 2 * digit(k); }
unsigned (*volatile indirect)(unsigned) __attribute__((const)) = digit;
static inline void require_small(unsigned v) { if (ZERO(v) > (v & 1)) abort(); }

OPAQUE int once(unsigned k) { return digit(k) > 9; }
OPAQUE int found_pure(unsigned k) { return twice(k) > 18; }
OPAQUE int in_loop(unsigned n) { int count = 0; for (unsigned k = 0; k < n; k++) count += digit(k) > 9; return count; }
OPAQUE int in_struct(unsigned k) { unsigned v = spread(k).part[1]; return ZERO(v); }
OPAQUE int by_pointer(unsigned k) { unsigned (*f)(unsigned) __attribute__((const)) = indirect; unsigned v = f(k); return ZERO(v); }
OPAQUE void before_inlining(unsigned k) { require_small(digit(k)); }
OPAQUE void by_a_check(unsigned k) { if (digit(k) > 9) __builtin_trap(); }
int main(void)
{
    MUST_STOP(SIGABRT, once(99));
    MUST_STOP(SIGABRT, found_pure(99));
    MUST_STOP(SIGABRT, in_loop(99));
    MUST_STOP(SIGABRT, in_struct(99));
    MUST_STOP(SIGABRT, by_pointer(99));
    MUST_STOP(SIGABRT, before_inlining(99));
    MUST_STOP(SIGABRT, by_a_check(99));
}
