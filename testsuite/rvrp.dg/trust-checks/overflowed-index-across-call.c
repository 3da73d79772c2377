/* An index that overflows in the caller must meet the callee's bounds check. */
/* { dg-do run } */
/* { dg-require-effective-target x86_64-*-* } */
/* { dg-options "-w -fchecking -fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include <signal.h>
#include <unistd.h>

int table[10];
static __attribute__((noinline)) int get(int i) { return i < 10 ? table[i] : 0; }
__attribute__((noipa)) int next(int x) { return x >= 0 ? get(x + 1) : 0; }

static void caught(int number) { _exit(number != SIGILL); }

int main(void)
{
    signal(SIGILL, caught);
    next(__INT_MAX__);
    __builtin_abort();
}
