/* dead () and live () for the tests that link, under their C, C++ and Fortran names. */
#include <stdlib.h>

#define ALSO_NAMED(name, probe) void name(void) __attribute__((weak, alias(#probe)))

__attribute__((weak)) void dead(void)
{
    abort();
}

__attribute__((weak)) void live(void) {}

ALSO_NAMED(_Z4deadv, dead);
ALSO_NAMED(_Z4livev, live);
ALSO_NAMED(dead_, dead);
ALSO_NAMED(live_, live);
