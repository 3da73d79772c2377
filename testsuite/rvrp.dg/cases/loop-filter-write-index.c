/* A write index that advances at most as fast as the read index stays in bounds. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE size_t check(uint8_t *text, size_t size)
{
    size_t kept = 0;
    for (size_t scan = 0; scan < size; scan++) {
        if (text[scan] == ' ') continue;
        if (kept >= size) { dead(); break; }
        text[kept++] = text[scan];
    }
    return kept;
}

OPAQUE size_t check_twin(uint8_t *text, size_t size)
{
    size_t kept = 1;
    for (size_t scan = 0; scan < size; scan++) {
        if (text[scan] == ' ') continue;
        if (kept >= size) { live(); break; }
        text[kept++] = text[scan];
    }
    return kept;
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        check(bytes(), upto(40));
        check_twin(bytes(), upto(40));
    }
    return !reached;
}
