/* A bound that the loop reads only after an earlier exit, or only in some iterations, must not be read ahead of the loop. */
/* { dg-do run } */
/* { dg-options "-fchecking -fplugin-arg-rvrp-hoist=aggressive" } */
#include <setjmp.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/mman.h>

#include "../test.h"

static jmp_buf out;
static uint64_t failed_at;
OPAQUE __attribute__((noreturn, cold)) void fail(uint64_t index) { failed_at = index; longjmp(out, 1); }
#define FAILS_AT(index, call) \
    do { if (!setjmp(out)) { call; __builtin_abort(); } CHECK(failed_at == (uint64_t)(index)); } while (0)
#define PASSES(ok) do { if (setjmp(out)) __builtin_abort(); CHECK(ok); } while (0)

struct array { size_t length; int *cells; };

OPAQUE int zero_trips(const struct array *a, size_t count)
{
    int sum = 0;
    for (size_t i = 0; i < count; i++) {
        if (i >= a->length) fail(i);
        sum += a->cells[i];
    }
    return sum;
}

OPAQUE int stops_first(const struct array *a, const char *go, size_t count)
{
    int sum = 0;
    for (size_t i = 0; i < count; i++) {
        if (!go[i]) break;
        if (i >= a->length) fail(i);
        sum += a->cells[i];
    }
    return sum;
}

OPAQUE int only_when_wanted(const struct array *a, const char *wanted, size_t count)
{
    int sum = 0;
    for (size_t i = 0; i < count; i++)
        if (wanted[i]) {
            if (i >= a->length) fail(i);
            sum += a->cells[i];
        }
    return sum;
}

OPAQUE int second_bound(const struct array *a, const struct array *b, size_t count)
{
    int sum = 0;
    for (size_t i = 0; i < count; i++) {
        if (i >= a->length) fail(1000 + i);
        if (i >= b->length) fail(2000 + i);
        sum += a->cells[i] + b->cells[i];
    }
    return sum;
}

int main(void)
{
    static int cells[100] = { 1, 2, 3 };
    static const char none[200], three[200] = { 1, 1, 1 };
    static const struct array full = { 100, cells }, few = { 3, cells }, empty = { 0, 0 };
    const struct array *unreadable = mmap(0, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(unreadable != MAP_FAILED);

    PASSES(zero_trips(0, 0) == 0 && zero_trips(unreadable, 0) == 0 && zero_trips(&full, 100) == 6);
    PASSES(stops_first(0, none, 200) == 0 && stops_first(unreadable, none, 200) == 0);
    PASSES(only_when_wanted(0, none, 200) == 0 && only_when_wanted(unreadable, none, 200) == 0);
    PASSES(stops_first(&few, three, 200) == 6 && only_when_wanted(&few, three, 200) == 6);
    FAILS_AT(1000, second_bound(&empty, 0, 200));
    FAILS_AT(2003, second_bound(&full, &few, 200));
    return 0;
}
