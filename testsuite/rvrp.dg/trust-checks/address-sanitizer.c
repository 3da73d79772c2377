/* A load, a store and a library call that each lose their only use. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-w -fchecking -fsanitize=address" } */
#include "../traps.h"
#include <string.h>
const char *__asan_default_options(void) { return "abort_on_error=1:symbolize=0:detect_leaks=0"; }
static __attribute__((noinline)) unsigned get(const unsigned *p, int i) { return p[i]; }
OPAQUE int load(const unsigned *p, int i) { unsigned v = p[i]; return ZERO(v); }
OPAQUE int call(const unsigned *p, int i) { unsigned v = get(p, i); return ZERO(v); }
OPAQUE int length(const char *p) { unsigned v = strlen(p); return ZERO(v); }
OPAQUE void store(unsigned k) { unsigned *p = malloc(16); p[k] = 1; if (ZERO(k)) sink((size_t)p); free(p); }
int main(void)
{
    unsigned *p = memset(malloc(16), 1, 16);
    MUST_STOP(SIGABRT, load(p, 4));
    MUST_STOP(SIGABRT, call(p, 4));
    MUST_STOP(SIGABRT, length((char *)p));
    MUST_STOP(SIGABRT, store(4));
}
