/* A load whose own check is redundant must stay behind the test that made it so; the cells past the end are not readable. */
/* { dg-do run } */
/* { dg-options "-fchecking -fplugin-arg-rvrp-hoist=aggressive" } */
#include <setjmp.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

#include "../test.h"

static jmp_buf out;
static uint64_t failed_at;
OPAQUE __attribute__((noreturn, cold)) void fail(uint64_t index) { failed_at = index; longjmp(out, 1); }
#define FAILS_AT(index, call) \
    do { if (!setjmp(out)) { call; __builtin_abort(); } CHECK(failed_at == (uint64_t)(index)); } while (0)
#define PASSES(ok) do { if (setjmp(out)) __builtin_abort(); CHECK(ok); } while (0)

OPAQUE int after_join(const int *a, size_t a_length, const int *b, size_t b_length, size_t at, int which, int count)
{
    int sum = 0;
    for (int i = 0; i < count; i++) {
        const int *chosen;
        size_t length;
        if (which) {
            if (at >= a_length) fail(1);
            chosen = a, length = a_length;
        } else {
            if (at >= b_length) fail(2);
            chosen = b, length = b_length;
        }
        if (at >= length) fail(3);
        sum += chosen[at];
    }
    return sum;
}

OPAQUE int padded_sum(const int *a, size_t length, size_t count)
{
    int sum = 0;
    for (size_t i = 0; i < count; i++) {
        int value = 2;
        if (i < length) {
            if (i >= length) fail(i);
            value = a[i];
        }
        sum += value;
    }
    return sum;
}

OPAQUE int plain_sum(const int *a, size_t length, size_t count)
{
    int sum = 0;
    for (size_t i = 0; i < count; i++) {
        if (i >= length) fail(i);
        sum += a[i];
    }
    return sum;
}

int main(void)
{
    size_t page = sysconf(_SC_PAGESIZE);
    char *area = mmap(0, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(area != MAP_FAILED && mprotect(area + page, page, PROT_NONE) == 0);
    int *a = (int *)(area + page) - 101;
    for (int i = 0; i < 101; i++) a[i] = 1;

    PASSES(after_join(a, 101, a + 1, 100, 100, 1, 50) == 50 && after_join(a, 101, a + 1, 100, 101, 1, 0) == 0);
    FAILS_AT(1, after_join(a, 101, a + 1, 100, 101, 1, 50));
    FAILS_AT(2, after_join(a, 101, a + 1, 100, 100, 0, 50));
    PASSES(padded_sum(a, 101, 200) == 299 && plain_sum(a, 101, 101) == 101);
    FAILS_AT(101, plain_sum(a, 101, 200));
    return 0;
}
