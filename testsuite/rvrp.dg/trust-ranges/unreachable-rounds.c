/* GCC gives a counter the range of a later premise, which holds only where it is used and does not bound the rounds. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
int left = 11;
__attribute__((noipa)) int more(void) { return left-- > 0; }
__attribute__((noipa)) int odd(int i) { return 1; }
__attribute__((noipa)) int f(void)
{
    int i = 0, n = 0;
    while (more()) {
        if (i > 10)
            __builtin_unreachable();
        if (odd(i))
            n++;
        i++;
    }
    return n > 10;
}
int main(void) { if (!f()) __builtin_abort(); return 0; }
