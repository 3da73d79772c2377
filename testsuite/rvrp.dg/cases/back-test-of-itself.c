/* A small value never equals the truth value of its own comparison with zero. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(unsigned input)
{
    unsigned level = input % 5;
    int8_t narrow = (int8_t)level;
    unsigned empty = narrow <= 0;
    sink(empty);
    if (empty == level) dead();
}

OPAQUE void check_twin(unsigned input)
{
    unsigned level = input % 5;
    int8_t narrow = (int8_t)level;
    unsigned empty = narrow <= 1;
    sink(empty);
    if (empty == level) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(any());
        check_twin(any());
    }
    return !reached;
}
