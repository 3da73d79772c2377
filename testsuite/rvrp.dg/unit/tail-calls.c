/* Both always return 0. With that folded in, neither call would be a tail call. */
long count;
static int odd(long n);

static __attribute__((noinline)) int even(long n) { return n ? count += 2, odd(n - 1) : 0; }
static __attribute__((noinline)) int odd(long n) { return n ? count++, even(n - 1) : 0; }

void dead(void);
void run(long n)
{
    if (even(n))
        dead();
}
/* { dg-final { scan-optimized {odd \([^)]*\); \[tail call\]} } } */
/* { dg-final { scan-optimized {= even \([^)]*\); \[tail call\]} } } */
