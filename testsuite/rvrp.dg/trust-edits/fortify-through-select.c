/* A pointer that takes a PHI's place still says which object it is in. */
/* { dg-do run } */
/* { dg-options "-w -fchecking -O1 -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2" } */
#include "../traps.h"
#include <string.h>
char source[64];
OPAQUE void f(unsigned k, size_t n)
{
    char *a = malloc(16), *b = malloc(8), *q = a;
    if (ZERO(k))
        q = b, sink(0);
    memcpy(q, source, n);
    sink((size_t)q + (size_t)b);
}
int main(void) { MUST_STOP(SIGABRT, f(1, 20)); }
