#include <rvrp-prove.h>

void unproved(unsigned x)
{
    unsigned i = x & 31;
    RVRP_PROVE(i < 16); /* { dg-error {cannot prove 'i < 16': i is in \[0, 31\]} } */
    RVRP_PROVE(i < 31); /* { dg-error {cannot prove 'i < 31': i is in \[0, 31\]} } */
    RVRP_PROVE(i < 32);
}

void untrue(unsigned x, unsigned y)
{
    unsigned i = x & 7, n = y % 4 + 10;
    RVRP_PROVE(i > n); /* { dg-error {'i > n' is false: i is in \[0, 7\]; n is in \[10, 13\]} } */
    RVRP_PROVE(sizeof x == 3); /* { dg-error {'sizeof x == 3' is false} } */
}

void constant(void)
{
    int k = 20;
    RVRP_PROVE(k < 16); /* { dg-error {'k < 16' is false: k is in \[20, 20\]} } */
}

void related(int a, int b, int c)
{
    if (a > b || b > c)
        return;
    RVRP_PROVE(a < c);           /* { dg-error "cannot prove 'a < c'" } */
    RVRP_PROVE(a <= c && a < b); /* { dg-error "cannot prove" } */
    RVRP_PROVE(a < b || b < c);  /* { dg-error "cannot prove" } */
    RVRP_PROVE(c < a);           /* { dg-error "'c < a' is false" } */
}

void between(signed char i)
{
    int k = i;
    RVRP_PROVE(k >= 3 && k < 16); /* { dg-error {cannot prove .*: k is in \[-128, 127\]} } */
}

static inline int get(const int *table, unsigned i)
{
    RVRP_PROVE(i < 16); /* { dg-error {cannot prove 'i < 16': i is in \[0, 16\]} } */
    return table[i];
}

int inlined(const int *table, unsigned x)
{
    int sum = get(table, x % 16); /* { dg-bogus "inlined here" } */
    return sum + get(table, x % 17); /* { dg-message "in .*get.*, inlined here" } */
}

void last_round(int *out)
{
    for (int i = 0; i < 3; i++) {
        RVRP_PROVE(i < 2); /* { dg-error {cannot prove 'i < 2': i is in \[0, 2\]} } */
        out[i] = i;
    }
}

/* A call that has no other effect must not be dropped with its proof. */
__attribute__((noinline)) static void only_proves(int n)
{
    RVRP_PROVE(n != 5); /* { dg-error "cannot prove 'n != 5'" } */
}

void calls_it(int n)
{
    only_proves(n);
}
