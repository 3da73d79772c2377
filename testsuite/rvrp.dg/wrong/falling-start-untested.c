/* In a falling loop the start is the largest index, so a limit that is in range says nothing about it. */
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

static int cells[400];

OPAQUE int down_to(int *a, int length, int start, int floor)
{
    int rounds = 0;
    for (int i = start; i > floor; i--, rounds++) {
        if ((unsigned)i >= (unsigned)length) fail(i);
        a[i]++;
    }
    return rounds;
}

OPAQUE int mirrored(int *a, size_t length, size_t top, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (top - i >= length) fail(i);
        a[top - i]++;
    }
    return 1;
}

OPAQUE int post_decrement(int *a, size_t length, size_t count)
{
    while (count--) {
        if (count >= length) fail(count);
        a[count]++;
    }
    return 1;
}

int main(void)
{
    FAILS_AT(200, down_to(cells, 200, 200, 3));
    FAILS_AT(0, mirrored(cells, 200, 200, 150));
    FAILS_AT(200, post_decrement(cells, 200, 201));
    for (int i = 0; i < 400; i++) CHECK(cells[i] == 0);
    PASSES(down_to(cells, 200, 199, -1) == 200 && down_to(cells, 200, 900, 900) == 0);
    FAILS_AT(-1, down_to(cells, 200, 199, -2));
    PASSES(mirrored(cells, 200, 199, 200) && post_decrement(cells, 200, 200));
    FAILS_AT(150, mirrored(cells, 200, 149, 151));
    return 0;
}
