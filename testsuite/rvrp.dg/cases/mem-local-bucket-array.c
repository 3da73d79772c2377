/* A local array that one loop fills with remainders by 13 gives the next loop indices below 13. */
/* { dg-do run } */
#include "driver.h"

OPAQUE void check(const uint32_t *keys)
{
    uint32_t bucket[40];
    for (int i = 0; i < 40; i++) bucket[i] = keys[i] % 13;
    for (int i = 39; i >= 0; i--) {
        if (bucket[i] >= 13) dead();
        sink(bucket[i]);
    }
}

OPAQUE void check_twin(const uint32_t *keys)
{
    uint32_t bucket[40];
    for (int i = 0; i < 40; i++) bucket[i] = keys[i] % 13;
    bucket[keys[0] % 40]++;
    for (int i = 39; i >= 0; i--) {
        if (bucket[i] >= 13) live();
        sink(bucket[i]);
    }
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        uint32_t keys[40];
        for (int i = 0; i < 40; i++) keys[i] = rng();
        { check(keys); }
        { check_twin(keys); }
    }
    return !reached;
}
