/* A constant or an offset cannot be moved to the other side of a comparison when the sum or the difference wraps. */
/* { dg-do run } */
/* { dg-options "-fchecking -fplugin-arg-rvrp-hoist=aggressive" } */
#include <setjmp.h>
#include <stddef.h>
#include <stdint.h>

#include "../test.h"

static jmp_buf out;
static uint64_t failed_at;
OPAQUE __attribute__((noreturn, cold)) void fail(uint64_t index) { failed_at = index; longjmp(out, 1); }
#define FAILS_AT(index, call) \
    do { if (!setjmp(out)) { call; __builtin_abort(); } CHECK(failed_at == (uint64_t)(index)); } while (0)
#define PASSES(ok) do { if (setjmp(out)) __builtin_abort(); CHECK(ok); } while (0)

static int cells[300];

OPAQUE int down_to_limit(int *a, int length, int other, unsigned extra)
{
    int rounds = 0;
    for (int i = length - 1; i > (int)((unsigned)other + extra); i--, rounds++) {
        if ((unsigned)i >= (unsigned)length) fail(i);
        a[i]++;
    }
    return rounds;
}

OPAQUE int all_but_the_tail(int *a, size_t length)
{
    int rounds = 0;
    for (size_t i = 0; i < length - 8; i++, rounds++) {
        if (i >= length) fail(i);
        a[i]++;
    }
    return rounds;
}

OPAQUE int shifted(int *a, uint32_t length, uint32_t offset, uint32_t first, uint32_t end)
{
    int rounds = 0;
    for (uint32_t i = first; i < end; i++, rounds++) {
        if (i + offset >= length) fail(i);
        a[i + offset]++;
    }
    return rounds;
}

int main(void)
{
    PASSES(down_to_limit(cells, 300, 4, 5) == 290 && down_to_limit(cells, 300, 0, INT32_MAX) == 0);
    FAILS_AT(-1, down_to_limit(cells, 300, 4, INT32_MAX));
    PASSES(all_but_the_tail(cells, 300) == 292 && all_but_the_tail(cells, 8) == 0);
    FAILS_AT(7, all_but_the_tail(cells, 7));
    PASSES(shifted(cells, 300, 100, 0, 200) == 200 && shifted(cells, 300, -50u, 50, 350) == 300);
    FAILS_AT(200, shifted(cells, 300, 100, 0, 201));
    FAILS_AT(0, shifted(cells, 300, 301, 0, 200));
    FAILS_AT(49, shifted(cells, 300, -50u, 49, 200));
    return 0;
}
