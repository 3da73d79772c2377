/* A function that no system header declares may be anybody's, and so may printf's conversions. */
/* { dg-options "-fno-printf-return-value" } */
#include "../test.h"

long read(int, void *, size_t);

void results(int fd, char *text, size_t size)
{
    long got = read(fd, text, size);
    if (got > 0 && (size_t)got > size) live();
    if (__builtin_sprintf(text, "%d", fd) > 11) live();
}
