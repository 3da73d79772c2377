/* Refilling and consuming both keep the read position of a buffer at or before its fill mark. */
/* { dg-do run } */
#include "driver.h"

struct buffer { unsigned position, filled; };

static __attribute__((noinline)) void refill(struct buffer *b, unsigned arrived)
{
    b->position = 0;
    b->filled = arrived;
}

OPAQUE void check(struct buffer *b, const uint16_t *sizes, size_t count)
{
    if (b->position > b->filled) return;
    for (size_t i = 0; i < count; i++) {
        if (b->position == b->filled) refill(b, sizes[i]);
        if (b->position > b->filled) dead();
        unsigned left = b->filled - b->position;
        b->position += left < 4 ? left : 4;
    }
}

OPAQUE void check_twin(struct buffer *b, const uint16_t *sizes, size_t count)
{
    if (b->position > b->filled) return;
    for (size_t i = 0; i < count; i++) {
        if (b->position == b->filled) refill(b, sizes[i]);
        if (b->position > b->filled) live();
        unsigned left = b->filled - b->position;
        b->position += left < 3 ? left : 4;
    }
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        uint16_t sizes[6];
        for (int i = 0; i < 6; i++) sizes[i] = upto(12);
        { struct buffer b = { any(), any() }; check(&b, sizes, upto(6)); }
        { struct buffer b = { any(), any() }; check_twin(&b, sizes, upto(6)); }
    }
    return !reached;
}
