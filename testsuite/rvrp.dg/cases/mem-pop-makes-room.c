/* After a pop that succeeded, in a helper that is not inlined, a stack whose length was within its capacity has room. */
/* { dg-do run } */
/* Where size_t is an unsigned int, a store of an item may change the length. */
/* { dg-require-effective-target lp64 } */
#include "driver.h"

struct stack { int *items; size_t length, capacity; };

static __attribute__((noinline)) int pop(struct stack *s, int *top)
{
    if (s->length == 0) return 0;
    *top = s->items[--s->length];
    return 1;
}

OPAQUE void check(struct stack *s)
{
    int top = 0;
    if (s->length > s->capacity) return;
    if (!pop(s, &top)) return;
    if (s->length >= s->capacity) { dead(); return; }
    s->items[s->length++] = top ^ 1;
}

OPAQUE void check_twin(struct stack *s)
{
    int top = 0;
    if (s->length > s->capacity) return;
    pop(s, &top);
    if (s->length >= s->capacity) { live(); return; }
    s->items[s->length++] = top ^ 1;
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        { static int items[8]; struct stack s = { items, upto(8), upto(8) }; check(&s); }
        { static int items[8]; struct stack s = { items, upto(8), upto(8) }; check_twin(&s); }
    }
    return !reached;
}
