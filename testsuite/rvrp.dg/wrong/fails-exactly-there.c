/* A check that fails in one iteration fails there: the stores before it are done, those after it are not, and an earlier check wins. */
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

static int first[300], second[300], progress;

OPAQUE int two_stores(int *a, int a_length, int *b, int b_length, int count)
{
    for (int i = 0; i < count; i++) {
        progress = i;
        if (i >= a_length) fail(1000 + i);
        a[i] = i + 1;
        if (i >= b_length) fail(2000 + i);
        b[i] = i + 1;
    }
    return 1;
}

OPAQUE int four_at_a_time(int *a, unsigned length, unsigned count)
{
    for (unsigned i = 0; i < count; i += 4) {
        if (i >= length) fail(i);
        a[i] = 1;
        if (i + 1 >= length) fail(i + 1);
        a[i + 1] = 1;
        if (i + 2 >= length) fail(i + 2);
        a[i + 2] = 1;
        if (i + 3 >= length) fail(i + 3);
        a[i + 3] = 1;
    }
    return 1;
}

OPAQUE int unchanging_index(int *a, int length, int at, int count)
{
    for (int i = 0; i < count; i++) {
        progress = 500 + i;
        if (at >= length) fail(at);
        a[at] += i;
    }
    return 1;
}

/* How many cells were written, which must be the leading ones; clears them. */
OPAQUE int written(int *a)
{
    int count = 0;
    while (count < 300 && a[count]) a[count++] = 0;
    for (int i = 0; i < 300; i++) CHECK(a[i] == 0);
    return count;
}

int main(void)
{
    static int k;
    for (k = 0; k < 140; k++) {
        FAILS_AT(2000 + k, two_stores(first, 200, second, k, 300));
        CHECK(progress == k && written(first) == k + 1 && written(second) == k);
        FAILS_AT(1000 + k, two_stores(first, k, second, k, 300));
        CHECK(progress == k && written(first) == k && written(second) == k);
        FAILS_AT(k, four_at_a_time(first, k, 300));
        CHECK(written(first) == k);
    }
    PASSES(two_stores(first, 300, second, 300, 300) && written(first) == 300 && written(second) == 300);
    FAILS_AT(9, unchanging_index(first, 9, 9, 100));
    CHECK(progress == 500);
    PASSES(unchanging_index(first, 9, 9, 0));
    return 0;
}
