/* The address of an undefined weak symbol is null, also after it has passed through a PHI. */
/* { dg-do run } */
#include "../test.h"

extern int optional_table[] __attribute__((weak));
extern void optional_hook(void) __attribute__((weak));
static int builtin_table[2];

OPAQUE int have_table(int optional) { int *p = optional ? optional_table : builtin_table; return p != 0; }
OPAQUE int run_hook(void) { void (*f)(void) = optional_hook; if (!f) return 0; f(); return 1; }

int main(void)
{
    CHECK(have_table(1) == 0 && have_table(0) == 1);
    CHECK(run_hook() == 0);
    return 0;
}
