/* RVRP_PROVE follows memory too. */
#include <rvrp-prove.h>

static __attribute__((noinline)) void step(unsigned *at)
{
    *at = *at >= 9 ? 0 : *at + 1;
}

void stepped(unsigned *at)
{
    step(at);
    RVRP_PROVE(*at < 10);
    RVRP_PROVE(*at < 9); /* { dg-error "cannot prove" } */
}
