/* The number of iterations, and the last value of the counter, need not fit the type of the counter. */
/* { dg-do run } */
/* { dg-options "-fchecking -fplugin-arg-rvrp-hoist=aggressive" } */
#include <setjmp.h>
#include <stdint.h>

#include "../test.h"

static jmp_buf out;
static uint64_t failed_at;
OPAQUE __attribute__((noreturn, cold)) void fail(uint64_t index) { failed_at = index; longjmp(out, 1); }
#define FAILS_AT(index, call) \
    do { if (!setjmp(out)) { call; __builtin_abort(); } CHECK(failed_at == (uint64_t)(index)); } while (0)
#define PASSES(ok) do { if (setjmp(out)) __builtin_abort(); CHECK(ok); } while (0)

static int cells[300];

OPAQUE int inclusive(int *a, uint64_t length, uint64_t first, uint64_t last)
{
    for (uint64_t i = first; i <= last; i++) {
        if (i >= length) fail(i);
        a[i]++;
    }
    return 1;
}

OPAQUE int whole_signed_range(int *a, unsigned length, int first, int end)
{
    unsigned at = 0;
    for (int i = first; i < end; i++, at++) {
        if (at >= length) fail(at);
        a[at]++;
    }
    return at;
}

OPAQUE int long_strides(int *a, unsigned length, int first, int floor)
{
    unsigned at = 0;
    for (int i = first; i > floor; i -= INT32_MAX, at++) {
        if (at >= length) fail(at);
        a[at]++;
    }
    return at;
}

OPAQUE int steps_over_the_end(int *a, uint32_t length, uint32_t first, uint32_t end)
{
    for (uint32_t i = first; i < end; i += 7) {
        if (i - first >= length) fail(i);
        a[i - first]++;
    }
    return 1;
}

OPAQUE int rounded_up(int *a, uint32_t length, uint32_t end)
{
    uint32_t at = 0;
    for (uint32_t i = 0; i < end; i += 16, at++) {
        if (at >= length) fail(at);
        a[at]++;
    }
    return at;
}

int main(void)
{
    PASSES(inclusive(cells, 300, 0, 299));
    FAILS_AT(300, inclusive(cells, 300, 0, UINT64_MAX));
    PASSES(whole_signed_range(cells, 300, -150, 150) == 300);
    FAILS_AT(300, whole_signed_range(cells, 300, INT32_MIN, INT32_MAX));
    PASSES(long_strides(cells, 2, INT32_MAX - 1, -100) == 2);
    FAILS_AT(1, long_strides(cells, 1, INT32_MAX - 1, -100));
    PASSES(steps_over_the_end(cells, 300, UINT32_MAX - 210, UINT32_MAX));
    FAILS_AT(100, steps_over_the_end(cells, 300, UINT32_MAX - 200, UINT32_MAX));
    PASSES(rounded_up(cells, 300, 4800) == 300);
    FAILS_AT(300, rounded_up(cells, 300, UINT32_MAX - 3));
    return 0;
}
