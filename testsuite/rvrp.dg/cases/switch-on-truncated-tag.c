/* Inside a case of a switch on the low byte, the low bits of the whole word are known. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(uint32_t header)
{
    switch ((uint8_t)header) {
    case 0x12: case 0x32:
        sink(header);
        if ((header & 0x0f) != 2) dead();
        break;
    case 0x40: other(); break;
    case 0x41: sink(3); break;
    }
}

OPAQUE void check_twin(uint32_t header)
{
    switch ((uint8_t)header) {
    case 0x12: case 0x32:
        sink(header);
        if ((header & 0x2f) != 2) live();
        break;
    case 0x40: other(); break;
    case 0x41: sink(3); break;
    }
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
