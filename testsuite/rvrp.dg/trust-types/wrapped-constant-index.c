/* The front end folds the step back to an index of -8 / 8, unsigned, whose offset wraps at the width of a pointer. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
static long t[64][4];

__attribute__((noipa)) void set(int k, int j) { t[k][j] = 77; }
__attribute__((noipa)) long last_of_row_before(int k) { return (*(&t[k] - 1) + 4)[-1]; }

int main(void)
{
    set(2, 3);
    if (last_of_row_before(3) != 77)
        __builtin_abort();
    return 0;
}
