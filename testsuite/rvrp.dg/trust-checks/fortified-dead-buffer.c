/* GCC deletes a copy that nothing reads, checked or not. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2" } */
#include "../traps.h"
#include <assert.h>
#include <string.h>
char source[64];
OPAQUE void copy(unsigned k, size_t n) { char b[16]; memcpy(b, source, n); if (ZERO(k) > (k & 1)) sink(b[3]); }
OPAQUE void fill(unsigned k, size_t n) { char b[16]; memset(b, 1, n & 31); if (ZERO(k) > (k & 1)) sink(b[k & 7]); }
OPAQUE void asserted(unsigned k, size_t n) { char b[16]; memcpy(b, source, n); unsigned v = b[k & 7]; assert(ZERO(v) <= (v & 1)); }
OPAQUE void to_end(unsigned k, size_t n) { char b[16], *e = stpncpy(b, source, n); if (ZERO(k) > (k & 1)) sink(e[-3]); }
static __attribute__((noinline, noclone)) int inner(const char *b, unsigned k) { return ZERO(k) > (k & 1) ? b[k & 7] : k; }
static __attribute__((noinline, noclone)) int outer(const char *b, unsigned k) { return inner(b, k) + 1; }
OPAQUE int two_calls_down(unsigned k, size_t n) { char b[16]; memcpy(b, source, n); return outer(b, k); }
int main(void)
{
    MUST_STOP(SIGABRT, copy(1, 20));
    MUST_STOP(SIGABRT, fill(1, 20));
    MUST_STOP(SIGABRT, asserted(1, 20));
    MUST_STOP(SIGABRT, to_end(1, 20));
    MUST_STOP(SIGABRT, two_calls_down(1, 20));
}
