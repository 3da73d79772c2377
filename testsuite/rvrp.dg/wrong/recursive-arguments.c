/* Parameter ranges of a file-local function must include its own recursive calls and calls through its address. */
/* { dg-do run } */
#include <stdint.h>

#include "../test.h"

static int calls;

static __attribute__((noinline)) int relay(uint8_t now, uint8_t next)
{
    CHECK(++calls < 10);
    if (now == 200) return 0;
    return relay(next, 200) + 1;
}

static __attribute__((noinline)) int is_big(int v) { return v > 50; }
static int (*volatile indirect)(int) = is_big;

int main(void)
{
    CHECK(relay(1, 1) == 2 && calls == 3);
    CHECK(is_big(calls & 7) == 0 && indirect(51) == 1);
    return 0;
}
