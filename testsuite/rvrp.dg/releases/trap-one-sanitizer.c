/* From GCC 13, one sanitizer can trap while another goes on with the bad value. */
/* { dg-require-effective-target gcc13+ } */
/* { dg-options "-fsanitize=bounds,signed-integer-overflow -fsanitize-trap=bounds" } */
void dead(void);
void live(void);
int table[10];

int after_trapping(unsigned i)
{
    int value = table[i];
    if (i > 9)
        dead();
    return value;
}

int after_recovering(int x)
{
    int sum = x + 100;
    if (x > __INT_MAX__ - 100)
        live();
    return sum;
}
