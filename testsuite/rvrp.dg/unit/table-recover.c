/* After a bounds check that recovers, a bad index reads what lies beyond the table. */
/* { dg-options "-fsanitize=bounds -fsanitize-recover=bounds" } */
void dead(void);
void live(void);

static const int table[4] = {1, 2, 3, 4};

void unchecked(unsigned i)
{
    if (table[i] > 4)
        live();
}

void masked(unsigned i)
{
    if (table[i & 3] > 4)
        dead();
}
