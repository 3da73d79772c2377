/* Cases for 0, 4 and 8 cover every value of four times a remainder by three. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(unsigned turn)
{
    switch (turn % 3 * 4) {
    case 0: sink(11); break;
    case 4: other(); break;
    case 8: sink(turn); other(); break;
    default: dead();
    }
}

OPAQUE void check_twin(unsigned turn)
{
    switch (turn % 4 * 4) {
    case 0: sink(11); break;
    case 4: other(); break;
    case 8: sink(turn); other(); break;
    default: live();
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
