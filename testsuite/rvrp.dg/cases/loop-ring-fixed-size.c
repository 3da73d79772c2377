/* A ring index that is reset when it equals 37 never reaches 37 inside the loop. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(unsigned items)
{
    unsigned head = 0;
    while (items--) {
        if (head >= 37) dead();
        sink(head);
        if (++head == 37) head = 0;
    }
}

OPAQUE void check_twin(unsigned items)
{
    unsigned head = 0;
    while (items--) {
        if (head >= 37) live();
        sink(head);
        if (++head == 38) head = 0;
    }
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(upto(90));
        check_twin(upto(90));
    }
    return !reached;
}
