/* A store in the loop can replace the array or its length, so a test ahead of the loop does not cover later iterations. */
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

struct array { size_t length; size_t *cells; };
static size_t large[200], small[10];

OPAQUE int row_swapped(struct array **rows, int read, int written, struct array *other, size_t when, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (i >= rows[read]->length) fail(i);
        if (i == when) rows[written] = other;
    }
    return 1;
}

OPAQUE int copied_over(struct array *a, struct array *target, const struct array *other, size_t when, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (i >= a->length) fail(i);
        if (i == when) *target = *other;
    }
    return 1;
}

OPAQUE int fill(size_t *cells, const size_t *length, size_t value, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (i >= *length) fail(i);
        cells[i] = value;
    }
    return 1;
}

OPAQUE int clear_bytes(unsigned char *bytes, const uint32_t *length, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (i >= *length) fail(i);
        bytes[i] = 0;
    }
    return 1;
}

int main(void)
{
    static struct array wide = { 200, large }, spare, narrow = { 10, small }, *rows[2] = { &wide, &wide };
    static uint32_t words[50];
    PASSES(row_swapped(rows, 0, 1, &narrow, 50, 200));
    FAILS_AT(51, row_swapped(rows, 0, 0, &narrow, 50, 200));
    PASSES(copied_over(&wide, &spare, &narrow, 4, 200));
    FAILS_AT(10, copied_over(&wide, &wide, &narrow, 4, 200));
    large[60] = 200;
    FAILS_AT(90, fill(large, &large[60], 90, 200));
    CHECK(large[89] == 90 && large[90] == 0);
    words[20] = 0x01010101;
    FAILS_AT(84, clear_bytes((unsigned char *)words, &words[20], 200));
    return 0;
}
