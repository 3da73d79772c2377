/* Digit sums in a variable base, of numbers that came from 32 bits. */
#include <stdint.h>
#include <stdio.h>

__attribute__((noinline)) uint64_t digit_sum(uint32_t value, uint8_t radix)
{
    uint64_t sum = 0, base = radix + 2U;
    for (uint64_t rest = value; rest; rest /= base)
        sum += rest % base;
    return sum;
}

int main(void)
{
    uint64_t total = 0;
    for (uint32_t i = 0; i < 12000000; i++)
        total += digit_sum(i * 2246822519U, (uint8_t)(i % 31));
    printf("%llu\n", (unsigned long long)total);
}
