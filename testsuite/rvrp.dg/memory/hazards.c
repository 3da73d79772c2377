/* Each field changes in a way that is easy to miss, so each report is made. */
/* { dg-do run } */
#include "../test.h"
#include <errno.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#define HELPER static __attribute__((noinline))
#define REPORTED(call) do { reports = 0; call; CHECK(reports); } while (0)

static int reports;
static OPAQUE void report(void) { reports++; }

union word { unsigned whole; unsigned short half[2]; float real; struct { unsigned low : 4, high : 28; }; };

HELPER void zero_then_real(union word *w) { w->whole = 0; w->real = 1; }
HELPER void zero_then_bits(union word *w) { w->whole = 0; w->high = 1; }
HELPER void zero_then_half(union word *w, int which) { w->whole = 0; w->half[which] = 1; }

OPAQUE void as_real(union word *w) { zero_then_real(w); if (w->whole) report(); }
OPAQUE void as_bits(union word *w) { zero_then_bits(w); if (w->whole) report(); }
OPAQUE void as_half(union word *w, int which) { zero_then_half(w, which); if (w->whole) report(); }

/* Allocated memory takes the type of its last store. */
HELPER void store_two(long *first, long long *second) { *first = 1; *second = 2; }
OPAQUE void retyped(void *p, void *q) { store_two(p, q); if (*(long long *)p != 1) report(); }

struct pair { int first, second; };

HELPER void set_apart(struct pair *p, struct pair *q) { p->first = 1; *q = (struct pair){2, 3}; }
OPAQUE void copied_over(struct pair *p, struct pair *q) { set_apart(p, q); if (p->first != 1) report(); }

static jmp_buf again;
HELPER void bump_and_jump(int *count) { ++*count; if (*count < 3) longjmp(again, 1); }

OPAQUE void second_return(int *count)
{
    *count = 0;
    setjmp(again);
    if (*count > 1) report();
    bump_and_jump(count);
}

static volatile sig_atomic_t signals;
static void on_signal(int number) { signals = number; }
HELPER void clear_and_raise(void) { signals = 0; raise(SIGUSR1); }
OPAQUE void signalled(void) { clear_and_raise(); if (signals) report(); }

HELPER void *fail_to_grow(int *code, void *block, size_t size) { *code = 0; return realloc(block, size); }
OPAQUE void sets_errno(int *code, size_t size) { if (!fail_to_grow(code, NULL, size) && *code) report(); }

/* GCC merges these two, and the one that stays must serve the callers of both. */
struct short_one { int items[2], count; };
struct long_one { int items[3]; };
HELPER void put_short(struct short_one *s, int i) { s->items[i] = 7; }
HELPER void put_long(struct long_one *s, int i) { s->items[i] = 7; }

OPAQUE void twins(struct short_one *s, struct long_one *l, int i)
{
    put_short(s, i & 1);
    l->items[2] = 0;
    put_long(l, i);
    if (l->items[2]) report();
}

/* Its result is unused, so GCC deletes the call, and nothing has stopped a large index. */
HELPER __attribute__((pure)) int checked(const struct pair *p, int i) { if (i >= p->first) abort(); return i; }
OPAQUE void deleted(const struct pair *p, int i, int wanted)
{
    int first = p->first, result = wanted ? checked(p, i) : 0;
    if (i >= first) report();
    sink(result);
}

/* The restrict holds for one call, and the pointers swap between calls. */
static inline int move(int *restrict from, int *restrict to) { int old = *from; *to = old + 1; return old; }

OPAQUE void swapping(int *a, int *b, int *c, int rounds)
{
    *a = 0;
    for (int i = 0; i < rounds; i++) {
        if (i & 1 ? move(c, b) > 99 : move(a, c) > 0) report();
    }
}

/* The callee enters its cycle at either block. */
HELPER void tangled(unsigned *count, unsigned rounds)
{
    if (rounds & 1) goto second;
first:
    *count += 1;
second:
    *count += 2;
    if (rounds-- > 1) goto first;
}

OPAQUE void untangled(unsigned *count, unsigned rounds) { *count = 0; tangled(count, rounds); if (*count > 6) report(); }

int main(void)
{
    union word w;
    struct pair pair = {0};
    struct short_one short_one;
    struct long_one long_one;
    int a, c;
    unsigned count;
    void *block = malloc(sizeof(long long));
    signal(SIGUSR1, on_signal);
    REPORTED(as_real(&w));
    REPORTED(as_bits(&w));
    REPORTED(as_half(&w, 1));
    REPORTED(retyped(block, block));
    REPORTED(copied_over(&pair, &pair));
    REPORTED(second_return(&a));
    REPORTED(signalled());
    REPORTED(sets_errno(&errno, SIZE_MAX - 99));
    REPORTED(twins(&short_one, &long_one, 2));
    REPORTED(deleted(&pair, 5, 0));
    REPORTED(swapping(&a, &a, &c, 3));
    REPORTED(untangled(&count, 5));
    return 0;
}
