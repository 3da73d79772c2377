/* The pointer that replaces a PHI must not go by way of a number, through which __builtin_object_size sees no size. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -O1 -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2" } */
#include <signal.h>
#include <string.h>
#include <unistd.h>
char source[64];
static void caught(int number) { _exit(0); }
__attribute__((noipa)) void use(char *p) {}
__attribute__((noipa)) void f(unsigned k, unsigned long n, int rounds)
{
    char *a = __builtin_malloc(16), *b = __builtin_malloc(16), *q = a;
    for (int i = 0; i < rounds; i++) {
        if ((k & 255) * 3 % 3) /* never */
            q = b;
        use(q);
    }
    memcpy(q, source, n);
    use(q);
}
int main(void)
{
#ifdef __OPTIMIZE__ /* -O0 does not fortify */
    signal(SIGABRT, caught);
    f(1, 20, 2);
    signal(SIGABRT, SIG_DFL);
    __builtin_abort();
#endif
}
