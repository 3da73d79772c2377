/* The element that bsearch returns has an index below the count. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* With 32-bit pointers the proof takes more steps than the default allows. */
/* { dg-additional-options "-fplugin-arg-rvrp-budget=solver:4000" { target ilp32 } } */
#include "../bsearch.h"
#include "driver.h"

static int compare(const void *a, const void *b)
{
    int x = *(const int *)a, y = *(const int *)b;
    return (x > y) - (x < y);
}

OPAQUE void check(const int *sorted, size_t count, int wanted)
{
    const int *hit = bsearch(&wanted, sorted, count, sizeof *sorted, compare);
    if (!hit) return;
    size_t index = (size_t)(hit - sorted);
    if (index >= count) dead();
    sink(index);
}

OPAQUE void check_twin(const int *sorted, size_t count, int wanted)
{
    const int *hit = bsearch(&wanted, sorted, count, sizeof *sorted, compare);
    if (!hit) return;
    size_t index = (size_t)(hit - sorted) + 1;
    if (index >= count) live();
    sink(index);
}

int main(void)
{
    static const int sorted[8] = { 1, 2, 3, 5, 8, 13, 20, 21 };
    for (unsigned run = 0; run < 200000; run++) {
        check(sorted, upto(8), upto(22));
        check_twin(sorted, upto(8), upto(22));
    }
    return !reached;
}
