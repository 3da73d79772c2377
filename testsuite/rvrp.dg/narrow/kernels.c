/* Everyday arithmetic that needs no 64-bit division, in any form. */
/* { dg-do run } */
#include <stdint.h>

#define KERNEL __attribute__((noipa))

KERNEL uint64_t power(uint32_t base, uint64_t exponent, uint16_t modulus)
{
    uint64_t m = modulus, result = 1, square = base % m;
    for (; exponent; exponent >>= 1, square = square * square % m)
        if (exponent & 1)
            result = result * square % m;
    return result;
}

KERNEL uint64_t bucket(const char *key, uint32_t buckets)
{
    uint64_t hash = 0;
    while (*key)
        hash = (hash * 31 + (unsigned char)*key++) & 0xffffff;
    return hash % ((uint64_t)buckets | 1);
}

KERNEL int digit_sum(uint32_t number, uint32_t base)
{
    int sum = 0;
    for (uint64_t rest = number; rest; rest /= base)
        sum += rest % base;
    return sum;
}

KERNEL int64_t common_divisor(int16_t x, int16_t y)
{
    int64_t a = x, b = y;
    while (b) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

KERNEL int64_t average(const int16_t *samples, int64_t count)
{
    if (count < 1 || count > 10000)
        return 0;
    int64_t sum = 0;
    for (int64_t i = 0; i < count; i++)
        sum += samples[i];
    return sum / count;
}

KERNEL int is_prime(uint32_t number)
{
    uint64_t n = number;
    for (uint64_t d = 2; d * d <= n; d++)
        if (n % d == 0)
            return 0;
    return 1;
}

KERNEL int64_t lattice_points(int limit)
{
    int64_t n = limit, sum = 0;
    for (int64_t d = 1; d <= n; d++)
        sum += n / d;
    return sum;
}

KERNEL uint64_t ring_position(uint64_t capacity, int steps)
{
    if (!capacity || capacity > 65536)
        return 0;
    uint64_t head = 0;
    while (steps--)
        head = (head + 7) % capacity;
    return head;
}

int main(void)
{
    static const int16_t samples[] = {INT16_MIN, INT16_MIN, 2};
    return power(UINT32_MAX, 65520, 65521) != 1 || bucket("ab", UINT32_MAX) != 3105 ||
           digit_sum(UINT32_MAX, 16) != 120 || common_divisor(INT16_MIN, -1) != -1 ||
           average(samples, 3) != -21844 || !is_prime(4294967291U) || is_prime(65521U * 65521U) ||
           lattice_points(10) != 27 || ring_position(65536, 10000) != 4464;
}

/* { dg-final { scan-assembler-not {divq|ldivmod|(div|mod)di3} } } */
