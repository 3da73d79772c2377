/* Knowing the low sixteen bits of a word fixes its low byte. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(uint64_t word)
{
    if ((uint16_t)word != 0x0104) return;
    sink(word);
    if ((uint8_t)word != 4) dead();
}

OPAQUE void check_twin(uint64_t word)
{
    if ((uint16_t)word != 0x0104) return;
    sink(word);
    if ((uint32_t)word != 4) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(upto(1) ? any() : any() << 16 | 0x0104);
        check_twin(upto(1) ? any() : any() << 16 | 0x0104);
    }
    return !reached;
}
