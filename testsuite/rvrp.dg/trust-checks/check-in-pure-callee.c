/* The result's range folds its only use. The pure call must stay for its bounds check. */
/* { dg-do run } */
/* { dg-require-effective-target x86_64-*-* } */
/* { dg-options "-w -fchecking -fsanitize=bounds -fsanitize-undefined-trap-on-error" } */
#include <signal.h>
#include <unistd.h>

static const int widths[4] = {1, 2, 4, 8};
static __attribute__((noinline, pure)) int width(int k) { return widths[k]; }
__attribute__((noipa)) int is_wide(int k) { return width(k) > 100; }

static void caught(int number) { _exit(number != SIGILL); }

int main(void)
{
    signal(SIGILL, caught);
    is_wide(9);
    __builtin_abort();
}
