/* glibc's header has bsearch inlined, which GCC turns into two nested loops. */
/* { dg-do run } */
/* With 32-bit pointers the proof takes more steps than the default allows. */
/* { dg-additional-options "-fplugin-arg-rvrp-budget=solver:4000" { target ilp32 } } */
#include "../bsearch.h"
#include "../test.h"

static unsigned reached;
#define NEAR(bit) sink(reached |= 1u << (bit))

typedef struct { int key, low, high; } entry;

static int compare(const void *a, const void *b)
{
    int x = *(const int *)a, y = *(const int *)b;
    return (x > y) - (x < y);
}

#define FIND(name, bit, ...)                                                       \
    OPAQUE __VA_ARGS__ void name(const entry *all, size_t count, int wanted)       \
    {                                                                              \
        const entry *hit = bsearch(&wanted, all, count, sizeof *all, compare);     \
        if (!hit) return;                                                          \
        size_t index = hit - all;                                                  \
        if (index >= count) dead();                                                \
        if (index + 1 >= count) NEAR(bit);                                         \
        CHECK(all[index].key == wanted);                                           \
    }

FIND(inlined, 0, )
FIND(called, 1, __attribute__((optimize("no-inline"))))

/* The outer loop's value rises again, so the inner one's falling says nothing of it. */
OPAQUE void rises_again(size_t count, unsigned bits)
{
    for (size_t end = count; bits; end += 2, bits >>= 1) {
        for (; bits & 1; bits >>= 1) end /= 2;
        if (end > count) NEAR(2);
    }
}

int main(void)
{
    static const entry all[] = {{1}, {2}, {3}, {5}, {8}, {13}, {21}};
    for (size_t count = 0; count <= 7; count++)
        for (int wanted = 0; wanted < 23; wanted++) {
            inlined(all, count, wanted);
            called(all, count, wanted);
            rises_again(count, wanted);
        }
    CHECK(reached == 7);
    return 0;
}
