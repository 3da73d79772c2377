/* A signed loop counter kept in a struct starts at zero and only rises, also when a helper does the stepping. */
/* { dg-do run } */
#include "driver.h"

struct scanner { int at, count; };

static __attribute__((noinline)) void advance(struct scanner *s) { s->at++; }

OPAQUE void check(struct scanner *s, long *mark)
{
    for (s->at = 0; s->at < s->count; advance(s)) {
        if ((unsigned)s->at >= (unsigned)s->count) dead();
        if (s->at == 5 && *mark == 5) *mark = -3, s->count--;
    }
}

OPAQUE void check_twin(struct scanner *s, int *mark)
{
    for (s->at = 0; s->at < s->count; advance(s)) {
        if ((unsigned)s->at >= (unsigned)s->count) live();
        if (s->at == 5 && *mark == 5) *mark = -3, s->count--;
    }
}

int main(void)
{
    for (unsigned run = 0; run < 20000; run++) {
        { struct scanner s = { any(), upto(20) }; long mark = upto(6); check(&s, &mark); }
        { struct scanner s = { any(), upto(20) }; int mark = upto(6); check_twin(&s, run & 1 ? &s.at : &mark); }
    }
    return !reached;
}
