/* The call stays for its check, although its result is known and the caller has no -ftrapv. */
#include "../test.h"

static __attribute__((optimize("trapv"), noinline)) int next(int x) { return x + 1; }

void after(int x) { if (x > 0 && next(x) == 0) dead(); }
/* { dg-final { scan-optimized {  (\S+ = )?next[^ ]* \(x} } } */
