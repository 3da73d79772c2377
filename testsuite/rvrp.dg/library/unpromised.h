#include "../test.h"
#include <string.h>
#include <unistd.h>

void results(int fd, char *text, size_t size)
{
    ssize_t got = read(fd, text, size);
    if (got > 0 && (size_t)got > size) live();
    if (strnlen(text, size) > size) live();
}
