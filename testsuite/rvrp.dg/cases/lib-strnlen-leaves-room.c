/* A length that strnlen limits to one less than a variable capacity leaves room for the terminator. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"
#include <string.h>

OPAQUE void check(const char *name, size_t capacity)
{
    if (capacity == 0) return;
    size_t length = strnlen(name, capacity - 1);
    if (length >= capacity) dead();
    sink(length);
}

OPAQUE void check_twin(const char *name, size_t capacity)
{
    if (capacity == 0) return;
    size_t length = strnlen(name, capacity);
    if (length >= capacity) live();
    sink(length);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        check(&"a short name"[upto(12)], upto(20));
        check_twin(&"a short name"[upto(12)], upto(20));
    }
    return !reached;
}
