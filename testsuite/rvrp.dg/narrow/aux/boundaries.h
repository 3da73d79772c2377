/* Compares each expression, under guards that let it be narrowed, with the same over unknown operands. */
#include <stdint.h>
#include <stdio.h>

#ifdef __SIZEOF_INT128__
typedef __int128 widest;
#else
typedef int64_t widest;
#endif

#define EXPRESSIONS(X, ...)                                                                                  \
    X(quotient, b ? a / b : 0, __VA_ARGS__)                                                                  \
    X(remainder, b ? a % b : 0, __VA_ARGS__)                                                                 \
    X(by_constants, a / 10 + b % 7, __VA_ARGS__)                                                             \
    X(chain, (a + b) * 3 - (a ^ ~b) + (-a & b), __VA_ARGS__)                                                 \
    X(low_bits, (int16_t)(a * (b & 0xffff) + ((a & 0xffff) << (b & 15))), __VA_ARGS__)                       \
    X(whole, (a < b ? a : b) + (a >> (b & 8)) + (b < 0 ? -b : b) + (a >= b), __VA_ARGS__)                    \
    X(floating, (double)a - (double)b < (float)a, __VA_ARGS__)

#define TYPES(X, name, expression)                                                                           \
    X(name##_s8, expression, int64_t, INT8_MIN, INT8_MAX)                                                    \
    X(name##_u8, expression, int32_t, 0, UINT8_MAX + 1)                                                      \
    X(name##_s16, expression, widest, INT16_MIN + 1, INT16_MAX)                                              \
    X(name##_least32, expression, int64_t, INT32_MIN, INT32_MAX)                                             \
    X(name##_s32, expression, int64_t, INT32_MIN + 1, INT32_MAX)                                             \
    X(name##_u32, expression, widest, 0, UINT32_MAX)                                                         \
    X(name##_over32, expression, uint64_t, 0, UINT32_MAX + 1LL)

#define DEFINE(name, expression, type, low, high)                                                            \
    static inline type name(type a, type b)                                                                  \
    {                                                                                                        \
        return expression;                                                                                   \
    }                                                                                                        \
    __attribute__((noipa)) static widest name##_guarded(type a, type b)                                      \
    {                                                                                                        \
        return a < (low) || a > (high) || b < (low) || b > (high) ? 0 : name(a, b);                          \
    }                                                                                                        \
    __attribute__((noipa, optimize("O0"))) static type name##_plain(type a, type b)                          \
    {                                                                                                        \
        return expression;                                                                                   \
    }

#define COMPARE(name, expression, type, low, high)                                                           \
    for (volatile int pair = 0; pair < EDGES * EDGES; pair++) {                                              \
        type a = edge(low, high, pair / EDGES), b = edge(low, high, pair % EDGES);                           \
        if (name##_guarded(a, b) != name##_plain(a, b))                                                      \
            failures += printf("%s (%lld, %lld)\n", #name, (long long)a, (long long)b);                      \
    }

#define FOR_TYPES(name, expression, X) TYPES(X, name, expression)

enum { EDGES = 10 };

__attribute__((noipa)) static int64_t edge(int64_t low, int64_t high, int index)
{
    int64_t edges[EDGES] = {low, low + 1, low ? -1 : 15, 0, 1, 8, high / 2, high / 2 + 1, high - 1, high};
    return edges[index];
}

EXPRESSIONS(FOR_TYPES, DEFINE)

int main(void)
{
    int failures = 0;
    EXPRESSIONS(FOR_TYPES, COMPARE)
    return failures != 0;
}
