/* GCC deletes a copy that nothing reads, checked or not. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2" } */
#include "../traps.h"
#include <string.h>
char source[64];
OPAQUE void copy(unsigned k, size_t n) { char b[16]; memcpy(b, source, n); if (ZERO(k) > (k & 1)) sink(b[3]); }
OPAQUE void fill(unsigned k, size_t n) { char b[16]; memset(b, 1, n & 31); if (ZERO(k) > (k & 1)) sink(b[k & 7]); }
int main(void)
{
    MUST_STOP(SIGABRT, copy(1, 20));
    MUST_STOP(SIGABRT, fill(1, 20));
}
