/* A counter that saturates in both directions stays between zero and three. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(const uint8_t *taken, size_t size)
{
    int confidence = 1;
    for (size_t i = 0; i < size; i++) {
        if (taken[i] & 1) { if (confidence != 3) confidence++; }
        else if (confidence != 0) confidence--;
        if (confidence < 0 || confidence > 3) dead();
        sink((size_t)confidence);
    }
}

OPAQUE void check_twin(const uint8_t *taken, size_t size)
{
    int confidence = 1;
    for (size_t i = 0; i < size; i++) {
        if (taken[i] & 1) { if (confidence != 4) confidence++; }
        else if (confidence != 0) confidence--;
        if (confidence < 0 || confidence > 3) live();
        sink((size_t)confidence);
    }
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        check(bytes(), upto(40));
        check_twin(bytes(), upto(40));
    }
    return !reached;
}
