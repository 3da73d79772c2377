/* Holding a call of a const function must leave it a tail call, or the stack overflows. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-w -fchecking -ftrapv" } */
#ifdef __OPTIMIZE__
#define DEPTH 100000000
#else
#define DEPTH 100
#endif
static int odd(long n);
__attribute__((noinline)) static int even(long n) { return n > 0 ? odd(n - 1 - (n & 255) * 3 % 3) : 1; }
__attribute__((noinline)) static int odd(long n) { return n > 0 ? even(n - 1) : 0; }
volatile long depth = DEPTH;
int main(void) { if (!even(depth)) __builtin_abort(); return 0; }
