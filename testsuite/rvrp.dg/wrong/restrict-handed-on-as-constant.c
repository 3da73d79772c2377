/* GCC hands a callee the address that a restrict parameter is known to equal, which is still based on it. */
/* { dg-do run } */
#include "../test.h"

struct counter { int count; };

static struct counter first, second;
static volatile int step = 1;
static int reports;

static OPAQUE void report(void) { reports++; }
static OPAQUE void bump(struct counter *c) { c->count++; }
static __attribute__((noinline)) void advance(struct counter *c) { c->count += step; }

OPAQUE void by_comparison(struct counter *restrict c)
{
    c->count = 0;
    if (c == &first) bump(c);
    if (c->count) report();
}

static __attribute__((noinline, noclone)) void by_only_caller(struct counter *restrict c)
{
    c->count = 0;
    advance(c);
    if (c->count) report();
}

int main(void)
{
    by_comparison(&first);
    CHECK(reports == 1);
    by_only_caller(&second);
    CHECK(reports == 2);
    return 0;
}
