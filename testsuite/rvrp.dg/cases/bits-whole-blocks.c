/* The last byte of each whole sixteen-byte block lies inside the buffer. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(size_t size)
{
    for (size_t block = 0; block < size / 16; block++) {
        size_t last = block * 16 + 15;
        if (last >= size) dead();
        sink(last);
    }
}

OPAQUE void check_twin(size_t size)
{
    for (size_t block = 0; block < size / 16; block++) {
        size_t last = block * 16 + 16;
        if (last >= size) live();
        sink(last);
    }
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(upto(250));
        check_twin(upto(250));
    }
    return !reached;
}
