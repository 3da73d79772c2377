/* Merged twins and specialised clones have the ranges of their own callers. */
/* { dg-do run } */
/* { dg-options "-O3 -fipa-icf -fipa-cp-clone" } */
#define CHECK(ok) ((ok) ? (void)0 : __builtin_abort())
#define LOCAL static __attribute__((noinline))

volatile unsigned unknown = 1000;

LOCAL unsigned twin_small(unsigned n)
{
    return n > 15 ? n / 3 : n + 1;
}

LOCAL unsigned twin_large(unsigned n)
{
    return n > 15 ? n / 3 : n + 1;
}

LOCAL unsigned scaled(unsigned n, int is_tripled)
{
    unsigned sum = 0;
    for (unsigned i = 0; i < n; i++)
        sum += is_tripled ? 3 : 1;
    return n > 15 ? sum : 0;
}

int main(void)
{
    CHECK(twin_small(unknown & 15) == 9 && twin_large(unknown | 16) == 338);
    for (int i = 0; i < 100; i++)
        CHECK(scaled(unknown & 15, 0) == 0 && scaled(unknown, 1) == 3000);
    return 0;
}
