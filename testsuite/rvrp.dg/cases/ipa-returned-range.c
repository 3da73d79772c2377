/* A function that is not inlined returns only values from -1 to 15. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"

static __attribute__((noinline)) int nibble(int symbol)
{
    if (symbol >= '0' && symbol <= '9') return symbol - '0';
    if (symbol >= 'a' && symbol <= 'f') return symbol - 'a' + 10;
    return -1;
}

OPAQUE void check(int symbol)
{
    int value = nibble(symbol);
    if (value > 15) dead();
    sink((size_t)value);
}

static __attribute__((noinline)) int nibble_twin(int symbol)
{
    if (symbol >= '0' && symbol <= '9') return symbol - '0';
    if (symbol >= 'a' && symbol <= 'g') return symbol - 'a' + 10;
    return -1;
}

OPAQUE void check_twin(int symbol)
{
    int value = nibble_twin(symbol);
    if (value > 15) live();
    sink((size_t)value);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
