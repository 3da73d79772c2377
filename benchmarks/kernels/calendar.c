/* 64-bit division by variables that guards keep below 2^32. */
#include <stdint.h>
#include <stdio.h>

__attribute__((noinline)) int64_t slot_of(int64_t second, int64_t period, int64_t slots)
{
    if (second < 0 || second > 4000000000 || period < 1 || period > 86400 || slots < 1 || slots > 1000)
        return 0;
    return second / period % slots;
}

int main(void)
{
    int64_t total = 0;
    for (int64_t i = 0; i < 40000000; i++)
        total += slot_of(i * 97, (total & 0xffff) + 1, (i & 511) + 1);
    printf("%lld\n", (long long)total);
}
