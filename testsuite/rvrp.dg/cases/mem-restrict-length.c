/* A length behind a restrict pointer is the same after a call as before it. */
/* { dg-do run } */
#include "driver.h"

struct view { const int *items; size_t length; };

static struct view shared;

OPAQUE void shrink(size_t i)
{
    if (i == 3) shared.length = 2;
}

OPAQUE void check(const struct view *restrict v)
{
    for (size_t i = 0; i < v->length; i++) {
        shrink(i);
        if (i >= v->length) dead();
    }
}

OPAQUE void check_twin(const struct view *v)
{
    for (size_t i = 0; i < v->length; i++) {
        shrink(i);
        if (i >= v->length) live();
    }
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        { struct view v = { 0, upto(9) }; shared.length = upto(9); check(&v); }
        { shared.length = upto(9); check_twin(&shared); }
    }
    return !reached;
}
