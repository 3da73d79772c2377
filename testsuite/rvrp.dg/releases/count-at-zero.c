/* GCC merges a test for zero into .CLZ and .CTZ where the machine defines them there. Up to 13 the target says
   what the value is; 14 passes it as an argument. */
/* { dg-do run } */
/* { dg-additional-options "-mlzcnt -mbmi" { target x86_64-*-* } } */
#define OPAQUE __attribute__((noipa))

volatile int sink;

#define COUNTER(name, type, count, at_zero)                                                                  \
    OPAQUE int name(type x)                                                                                  \
    {                                                                                                        \
        int n = x ? count(x) : (at_zero);                                                                    \
        sink = n;                                                                                            \
        return n == (at_zero);                                                                               \
    }

COUNTER(leading, unsigned, __builtin_clz, 32)
COUNTER(trailing, unsigned, __builtin_ctz, 32)
COUNTER(leading_wide, unsigned long long, __builtin_clzll, 64)
COUNTER(trailing_wide, unsigned long long, __builtin_ctzll, 64)
COUNTER(leading_odd, unsigned, __builtin_clz, -1)

#if __GNUC__ >= 14
OPAQUE int generic(unsigned char x)
{
    return __builtin_clzg(x, 8) == 8 && __builtin_ctzg(x, -5) == -5;
}
#else
#define generic(x) (!(x))
#endif

int main(void)
{
#ifdef __x86_64__
    if (!__builtin_cpu_supports("bmi"))
        return 0;
#endif
    for (unsigned x = 0; x < 3; x++)
        if (leading(x) + trailing(x) + leading_wide(x) + trailing_wide(x) + leading_odd(x) + generic(x) != 6 * !x)
            __builtin_abort();
}

/* { dg-final { scan-optimized {\.CLZ} { target { x86_64-*-* aarch64-*-* } } } } */
