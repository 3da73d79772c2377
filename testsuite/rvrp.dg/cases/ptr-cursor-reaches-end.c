/* A cursor that advances one byte at a time while below the end never passes the end. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "driver.h"


OPAQUE void check(const uint8_t *at, const uint8_t *end)
{
    if (at > end) return;
    while (at < end && *at > 16) at += 1;
    if (at > end) dead();
    sink((size_t)(end - at));
}

OPAQUE void check_twin(const uint8_t *at, const uint8_t *end)
{
    if (at > end) return;
    while (at < end && *at > 16) at += 2;
    if (at > end) live();
    sink((size_t)(end - at));
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        { const uint8_t *text = bytes(); check(text + upto(9), text + upto(20)); }
        { const uint8_t *text = bytes(); check_twin(text + upto(9), text + upto(20)); }
    }
    return !reached;
}
