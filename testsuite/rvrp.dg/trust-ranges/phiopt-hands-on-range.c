/* GCC replaces "x == 0 ? 1 : x" by x where only its sign is tested, and hands x whatever range the PHI has. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -O1" } */
volatile int seen;
__attribute__((noipa)) int f(int *p)
{
    int x = *p, y = 1;
    if (x != 0)
        y = x;
    seen = y >= 0;
    return x == 0;
}
int main(void) { int z = 0; if (!f(&z)) __builtin_abort(); return 0; }
