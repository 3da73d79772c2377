/* The plain call still gets the wrapper's arguments. */
/* { dg-do run } */
/* { dg-options "-O1 -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2" } */
#include "../test.h"
#include <stdio.h>

char text[32];

static inline __attribute__((always_inline)) int show(int unused, ...) {
    return snprintf(text, 16, "%d %d", __builtin_va_arg_pack());
}
int main(void) {
    show(0, 12, 34);
    CHECK(!__builtin_strcmp(text, "12 34"));
}
