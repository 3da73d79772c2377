/* A check that passes in the first and in the last iteration can fail between them, if the index wraps or the check excludes a window. */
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

static int cells[256];

OPAQUE int narrow_index(int *a, unsigned length, unsigned start, unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        uint8_t at = start + i;
        if (at >= length) fail(i);
        a[at]++;
    }
    return 1;
}

OPAQUE int wide_step(int *a, uint32_t length, uint32_t start, uint32_t step, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        uint32_t at = start + i * step;
        if (at >= length) fail(i);
        a[at]++;
    }
    return 1;
}

OPAQUE int constant_step(int *a, size_t length, size_t start, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        size_t at = start + i * (SIZE_MAX / 64 + 1);
        if (at >= length) fail(i);
        a[at]++;
    }
    return 1;
}

OPAQUE int avoids_window(int *a, int first, int end, int hole, unsigned width)
{
    for (int i = first; i < end; i++) {
        if ((unsigned)(i - hole) < width) fail(i);
        a[i]++;
    }
    return 1;
}

int main(void)
{
    PASSES(narrow_index(cells, 200, 10, 190) && narrow_index(cells, 256, 10, 600));
    FAILS_AT(190, narrow_index(cells, 200, 10, 261));
    PASSES(wide_step(cells, 200, 3, 1, 197) && wide_step(cells, 200, 199, -1u, 200));
    FAILS_AT(1, wide_step(cells, 200, 3, 1u << 24, 257));
    PASSES(constant_step(cells, 200, 3, 1));
    FAILS_AT(1, constant_step(cells, 200, 3, 129));
    PASSES(avoids_window(cells, 0, 100, 100, 5));
    FAILS_AT(100, avoids_window(cells, 0, 200, 100, 5));
    return 0;
}
