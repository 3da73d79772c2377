/* Calls that do not look like their callee's definition, and callers that the compiler makes. */
/* { dg-do run } */
/* { dg-options "-std=gnu11 -w -fopenmp-simd -O3" } */
#define CHECK(ok) ((ok) ? (void)0 : __builtin_abort())
#define LOCAL static __attribute__((noinline, noclone))

volatile int unknown = 300;

LOCAL int old_style(small, n) unsigned char small;
int n;
{
    return small == 44 ? n : -1;
}

LOCAL int variadic(int count, ...)
{
    return count > 2;
}

static int outer_function(int n)
{
    __attribute__((noinline)) int inner(int k)
    {
        return k > 7 ? n : -n;
    }
    return inner(n & 7) + 2 * inner(n);
}

LOCAL int is_large(int n)
{
    return n > 15;
}

#pragma omp declare simd notinbranch
LOCAL int lane(int n)
{
    return is_large(n);
}

int lanes[16];

int main(void)
{
    int n = unknown;
#ifndef __arm__ /* There GCC itself fails this, with or without the plugin. */
    CHECK(old_style(256 + (n & 63), 5) == 5);
#endif
    CHECK(variadic(n & 1) == 0 && variadic(3, 1.0, 2, 3) == 1);
    CHECK(outer_function(n) == n);
#pragma omp simd
    for (int i = 0; i < 16; i++)
        lanes[i] = lane(i + (n & 4));
    CHECK(lanes[11] == 0 && lanes[12] == 1);
    return 0;
}
