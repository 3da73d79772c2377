/* A fortified call whose length fits becomes the plain call. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2" } */
#include "../test.h"
#include <stdio.h>
#include <string.h>
#include <unistd.h>

char buffer[64];

OPAQUE void copy(const char *from, size_t n, size_t limit) {
    if (n < limit && limit <= 65) memcpy(buffer, from, n);
}
OPAQUE void move_one_more(const char *from, size_t n, size_t limit) {
    if (n <= limit && limit <= 65) memmove(buffer, from, n);
}
OPAQUE void fill(size_t used) {
    if (used <= 64) memset(buffer, 'x', 64 - used);
}
OPAQUE int print(size_t n, size_t limit, int value) {
    return n < limit && limit <= 65 ? snprintf(buffer, n, "%d", value) : 0;
}
OPAQUE int print_any_format(size_t n, const char *format, va_list arguments) {
    return n <= 64 ? vsnprintf(buffer, n, format, arguments) : 0;
}
OPAQUE long receive(int file, size_t n, size_t limit) {
    return n < limit && limit <= 65 ? read(file, buffer, n) : 0;
}
int main(void) {
    copy("abc", 4, 5);
    fill(63);
    CHECK(!strcmp(buffer, "xbc"));
    CHECK(print(3, 4, 1234) == 4 && !strcmp(buffer, "12"));
    CHECK(receive(-1, 1, 2) == -1);
}
/* { dg-final { scan-assembler-not {__(memcpy|memset|snprintf|read)_chk} } } */
/* { dg-final { scan-assembler {__memmove_chk} } } */
/* { dg-final { scan-assembler {__vsnprintf_chk} } } */
