/* When a position falls by three from the length and is still non-negative, two places above it is in bounds. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(char *out, int size, uint64_t value)
{
    if (size < 0) return;
    for (int at = size; value != 0; value >>= 9) {
        at -= 3;
        if (at < 0) return;
        if (at + 2 >= size) { dead(); return; }
        out[at + 2] = (char)('0' + (value & 7));
    }
}

OPAQUE void check_twin(char *out, int size, uint64_t value)
{
    if (size < 0) return;
    for (int at = size; value != 0; value >>= 9) {
        at -= 3;
        if (at < 0) return;
        if (at + 3 >= size) { live(); return; }
        out[at + 2] = (char)('0' + (value & 7));
    }
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        check((char *)bytes(), (int)upto(30) - 2, any());
        check_twin((char *)bytes(), (int)upto(30) - 2, any());
    }
    return !reached;
}
