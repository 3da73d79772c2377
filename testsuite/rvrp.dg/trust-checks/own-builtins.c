/* The unit's own strndup limits its argument, but GCC deletes the call: nothing follows from its returning. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../traps.h"
static char pool[64];
__attribute__((noinline)) char *strndup(const char *s, size_t n) { if (n > 60) exit(0); return pool; }
OPAQUE int is_long(size_t n) { strndup("text", n); return n > 60; }
int main(void) { CHECK(is_long(100)); }
