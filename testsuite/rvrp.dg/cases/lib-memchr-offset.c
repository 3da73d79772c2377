/* A byte that memchr finds lies inside the block, so the rest after it has a length that does not wrap. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"
#include <string.h>

OPAQUE void check(const char *block, size_t size)
{
    const char *hit = memchr(block, '=', size);
    if (!hit) return;
    size_t rest = (size_t)(hit - block) + 1;
    if (rest > size) dead();
    sink(size - rest);
}

OPAQUE void check_twin(const char *block, size_t size)
{
    const char *hit = memchr(block, '=', size);
    if (!hit) return;
    size_t rest = (size_t)(hit - block) + 2;
    if (rest > size) live();
    sink(size - rest);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        { size_t from = upto(11); check(&"key=a;b==cd"[from], upto(11 - from)); }
        { size_t from = upto(11); check_twin(&"key=a;b==cd"[from], upto(11 - from)); }
    }
    return !reached;
}
