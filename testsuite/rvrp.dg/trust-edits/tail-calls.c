/* Tail calls and accumulated recursion in functions that hold checks. Without them the stack overflows. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-w -fchecking -ftrapv" } */
#include "../traps.h"
#define HIDDEN static __attribute__((noinline))
HIDDEN long down(long n);
HIDDEN long up(long n) { long r = n > 0 ? down(n - 1 - ZERO(n)) : 0; return r ? r : 0; }
HIDDEN long down(long n) { return n > 0 ? up(n - 1) : 0; }
static long second(long n);
HIDDEN long first(long n) { return n > 0 ? second(n - 1 - ZERO(n)) : 0; }
static long second(long n) { return n + first(n); }
HIDDEN bool is_odd(long n);
HIDDEN bool is_even(long n) { return n > 0 ? is_odd(n - 1 - ZERO(n)) : true; }
HIDDEN bool is_odd(long n) { return n > 0 ? is_even(n - 1) : false; }
volatile long depth = 3000000;
int main(void) { CHECK(!up(depth) && first(depth) && is_even(depth)); }
