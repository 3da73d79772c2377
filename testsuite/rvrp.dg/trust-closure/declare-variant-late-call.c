/* The call in `lane` goes to a stand-in until after the unit has been analysed. */
/* { dg-do run } */
/* { dg-require-effective-target x86_64-*-* } */
/* { dg-options "-w -fchecking -fopenmp" } */
__attribute__((noinline)) int fast(int n) { return n > 15 ? 3 : 0; }

#pragma omp declare variant(fast) match(device = {isa("avx512f")})
static __attribute__((noinline)) int plain(int n) { return n > 15 ? 2 : 0; }

#pragma omp declare simd
__attribute__((noipa)) int lane(int n) { return plain(n); }

static const int small[4] = {1, 2, 3, 4};
volatile int big = 100;

int main(void)
{
    if (plain(small[big & 3]) != 0 || lane(big) != 2)
        __builtin_abort();
    return 0;
}
