/* Modular powers, with 128-bit products that fit 64 bits. */
#include <stdint.h>
#include <stdio.h>

__attribute__((noinline)) uint64_t power(uint64_t base, uint64_t exponent, uint32_t modulus)
{
    uint64_t result = 1;
    if (modulus < 2)
        return 0;
    for (base %= modulus; exponent; exponent /= 2) {
        if (exponent % 2)
            result = (uint64_t)((unsigned __int128)result * base % modulus);
        base = (uint64_t)((unsigned __int128)base * base % modulus);
    }
    return result;
}

int main(void)
{
    uint64_t total = 0;
    for (uint32_t i = 0; i < 1500000; i++)
        total += power(i, i, 4000000007U - i);
    printf("%llu\n", (unsigned long long)total);
}
