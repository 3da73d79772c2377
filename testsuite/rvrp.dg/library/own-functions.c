/* A function of a library's name that the program defines promises nothing. */
/* { dg-do run } */
#include "../test.h"
#include <string.h>
#include <unistd.h>

OPAQUE ssize_t read(int fd, void *into, size_t size)
{
    return size + 1;
}

OPAQUE size_t strnlen(const char *text, size_t size)
{
    return size + 1;
}

OPAQUE size_t own_count(void *into, size_t unit, size_t count, void *from) __asm__("fread");
OPAQUE size_t own_count(void *into, size_t unit, size_t count, void *from)
{
    return count + 1;
}

#include <stdio.h>

int main(int count, char **words)
{
    char byte[8];
    CHECK(read(0, byte, count) > count);
    CHECK(strnlen(words[0], count) > (size_t)count);
    CHECK(fread(byte, 1, count, stdin) > (size_t)count);
    return 0;
}
