/* A second declaration reaches the variable by an asm label. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
static long cells[64];
extern long view[64] __asm__("cells");

__attribute__((noipa)) long get(int i) { return cells[i]; }
__attribute__((noipa)) void set(int i) { cells[i] = 1, view[i + 1] = 100000; }

int main(void)
{
    set(1);
    if (get(2) != 100000)
        __builtin_abort();
    return 0;
}
