/* GCC splits off the two bodies and merges them. The one that stays has the range of y that its own guard gave. */
/* { dg-do run } */
#include "../test.h"

#define CALLS sink(1), sink(2), sink(3), sink(4)
#define BODY { unsigned y = x * 3; CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, CALLS, sink(y); return y; }

unsigned of_small(unsigned x) { if (x <= 7) BODY return 0; }
unsigned of_large(unsigned x) { if (x <= 1000) BODY return 0; }

OPAQUE int small_exceeds(unsigned x) { return of_small(x) > 100; }
OPAQUE int large_exceeds(unsigned x) { return of_large(x) > 100; }

int main(void)
{
    CHECK(!small_exceeds(5) && large_exceeds(500));
}
