/* A bound on a quotient bounds its dividend, even when the quotient is also used elsewhere. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(unsigned seconds)
{
    unsigned minutes = seconds / 60;
    sink(minutes);
    if (minutes / 60 + 1 > 24) return;
    other();
    if (seconds >= 86400) dead();
}

OPAQUE void check_twin(unsigned seconds)
{
    unsigned minutes = seconds / 60;
    sink(minutes);
    if (minutes / 60 + 1 > 24) return;
    other();
    if (seconds >= 86399) live();
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(upto(1) ? any() : 86390 + upto(20));
        check_twin(upto(1) ? any() : 86390 + upto(20));
    }
    return !reached;
}
