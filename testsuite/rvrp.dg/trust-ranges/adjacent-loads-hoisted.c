/* GCC hoists adjacent loads above their guard, and a later load reuses one: a range stored on it would travel along. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
static const struct { int a, b; } table[4] = {{1, 7}, {2, 8}, {100, 9}, {200, 10}};
volatile int seen;
__attribute__((noipa)) int f(unsigned i)
{
    int x;
    if (i < 2)
        x = table[i].a;
    else
        x = table[i].b;
    seen = x;
    return table[i].a > 50;
}
int main(void) { if (!f(3)) __builtin_abort(); return 0; }
