/* Once a helper has made room for n more items, none of n pushes finds the list full. */
/* { dg-do run } */
/* Where size_t is an unsigned int, a store of an item may change the length. */
/* { dg-require-effective-target lp64 } */
#include "driver.h"
#include <stdlib.h>


struct list { uint32_t *items; size_t length, capacity; };

static __attribute__((noinline)) int reserve(struct list *l, size_t more)
{
    if (l->capacity - l->length >= more) return 1;
    uint32_t *larger = realloc(l->items, (l->length + more) * sizeof *larger);
    if (!larger) return 0;
    l->items = larger;
    l->capacity = l->length + more;
    return 1;
}

OPAQUE void check(struct list *l, uint16_t count)
{
    if (l->capacity > 1000000 || l->length > l->capacity || !reserve(l, count)) return;
    for (unsigned i = 0; i < count; i++) {
        if (l->length >= l->capacity) { dead(); return; }
        l->items[l->length++] = i;
    }
}

OPAQUE void check_twin(struct list *l, uint16_t count)
{
    if (l->capacity > 1000000 || l->length > l->capacity || !reserve(l, count)) return;
    for (unsigned i = 0; i <= count; i++) {
        if (l->length >= l->capacity) { live(); return; }
        l->items[l->length++] = i;
    }
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        { struct list l = { malloc(32), upto(8), 8 }; check(&l, upto(12)); free(l.items); }
        { struct list l = { malloc(32), upto(8), 8 }; check_twin(&l, upto(12)); free(l.items); }
    }
    return !reached;
}
