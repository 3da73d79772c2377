/* A call of an alias of an ifunc runs what the resolver returns, not the resolver. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
static long zero(void) { return 0; }
static __attribute__((noinline)) long (*resolve(void))(void) { return zero; }
long chosen(void) __attribute__((ifunc("resolve")));
long other_name(void) __attribute__((alias("chosen")));

int main(void)
{
    return other_name() != 0;
}
