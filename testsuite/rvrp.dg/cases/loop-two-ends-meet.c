/* An index that falls from the last element while another rises to meet it stays in bounds. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE bool check(const uint8_t *word, size_t size)
{
    if (size == 0) return true;
    for (size_t left = 0, right = size - 1; left < right; left++, right--) {
        if (right >= size) { dead(); break; }
        if ((word[left] ^ word[right]) & 1) return false;
    }
    return true;
}

OPAQUE bool check_twin(const uint8_t *word, size_t size)
{
    for (size_t left = 0, right = size - 1; left < right; left++, right--) {
        if (right >= size) { live(); break; }
        if ((word[left] ^ word[right]) & 1) return false;
    }
    return true;
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        check(bytes(), upto(20));
        check_twin(bytes(), upto(20));
    }
    return !reached;
}
