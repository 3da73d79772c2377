/* The end of `head` has the address of a byte of the whole, and GCC reads that byte as head[n]. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
struct row { unsigned char head[4], tail[4]; };
static const struct row rows[2] = {{{1, 1, 1, 1}, {90, 1, 1, 1}}, {{2, 2, 2, 2}, {91, 2, 2, 2}}};
OPAQUE int is_large(long k, long n)
{
    const struct row *r = &rows[k];
    sink((size_t)&r->head[n]);
    const unsigned char *byte = &(*(const unsigned char (*)[sizeof *r])r)[n];
    return *byte > 10;
}
int main(void) { CHECK(is_large(0, 4) && !is_large(1, 3)); }
