/* Where GCC's range passes are off, what its strlen pass has found out still decides tests. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" } */
#include "../test.h"

void prefixed(char *text)
{
    __builtin_memcpy(text, "abcd", 4);
    size_t length = __builtin_strlen(text);
    if (length < 4) dead();
    if (length < 5) live();
}
