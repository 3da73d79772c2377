/* Everything that can be proved is narrowed, each step to its own width. */
/* { dg-options "-fplugin-arg-rvrp-narrow=aggressive" } */
#include <stdint.h>

void use(int64_t);

void counter(void)
{
    for (int64_t i = 0; i < 100; i++) /* { dg-change {i \+ 1 goes from int64 to uint8} } */
        use(i);
}

void counter_too_long(void)
{
    for (int64_t i = 0; i < 256; i++) /* { dg-change {i \+ 1 goes from int64 to uint16} } */
        use(i);
}

int64_t widens_for_one_step(uint8_t a, uint8_t b)
{
    int64_t product = (int64_t)a * b; /* { dg-change "to uint16" } */
    int64_t sum = product + 1000;     /* { dg-change "to uint32" } */
    use(sum);
    return sum >> 10; /* { dg-change "to uint32" } */
}

int64_t negative(int8_t a)
{
    return (int64_t)a - 1; /* { dg-change "to int16" } */
}

int64_t shifted_out(uint8_t a, unsigned count)
{
    return (int64_t)a >> (count & 8); /* { dg-change ">> .* to uint16" } */
}

int64_t magnitude(int64_t a)
{
    if (a < -128 || a > 100)
        return 0;
    return __builtin_llabs(a); /* { dg-change "abs.* to int16" } */
}

int compared(int64_t a, int64_t b)
{
    if (a < -1 || a > 100 || b < 0 || b > 128)
        return 2;
    return a < b; /* { dg-change "a < b goes from int64 to int16" } */
}

int64_t unknown(int64_t a, int64_t b)
{
    return a * b; /* { dg-no-change "narrow" } */
}

/* { dg-final { scan-rvrp {unsigned char (_\d+);[^=]*# \1 = PHI} } } */
/* { dg-final { scan-optimized {int64_t negative \(int8_t a\)} } } */
