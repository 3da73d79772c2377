/* Every entry of a constant table is below six. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"

static const uint8_t class_of[16] = { 0, 3, 1, 1, 5, 2, 0, 4, 4, 2, 5, 1, 3, 0, 2, 1 };

OPAQUE void check(unsigned code)
{
    unsigned kind = class_of[code & 15];
    if (kind >= 6) dead();
    sink(kind);
}

static const uint8_t class_of_twin[16] = { 0, 3, 1, 1, 5, 2, 0, 4, 4, 2, 6, 1, 3, 0, 2, 1 };

OPAQUE void check_twin(unsigned code)
{
    unsigned kind = class_of_twin[code & 15];
    if (kind >= 6) live();
    sink(kind);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
