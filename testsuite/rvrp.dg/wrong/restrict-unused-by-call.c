/* A restrict pointer may equal another, so long as the call does not reach the object through both. */
/* { dg-do run } */
#include "../test.h"
#include <stdlib.h>
#include <string.h>

#define HELPER static __attribute__((noinline))
#define REPORTED(call) do { reports = 0; call; CHECK(reports); } while (0)

struct pair { int first, second; void *block; };
struct ends { int *restrict from, *restrict to; };

int shared;
static int reports;
static OPAQUE void report(void) { reports++; }

HELPER void either(int *restrict a, int *restrict b, int which) { if (which) *a = 0; else *b = 1; }
OPAQUE void by_other(int *a, int *b, int which) { *a = 0; either(a, b, which); if (*a) report(); }

HELPER void own_or_shared(int *restrict a, int which) { if (which) *a = 0; else shared = 1; }
OPAQUE void by_name(int *a, int which) { *a = 0; own_or_shared(a, which); if (*a) report(); }

HELPER void shared_or_own(int *restrict a, int which) { if (which) shared = 0; else *a = 1; }
OPAQUE void by_pointer(int *a, int which) { shared = 0; shared_or_own(a, which); if (shared) report(); }

HELPER void fill(int *restrict a, int *restrict b, int which) { if (which) *a = 0; else memset(b, 1, which + 4); }
OPAQUE void by_call(int *a, int *b, int which) { *a = 0; fill(a, b, which); if (*a) report(); }

HELPER void halves(struct pair *restrict a, struct pair *restrict b) { free(a->block); a->first = b->second = 1; }
OPAQUE void by_neighbour(struct pair *a, struct pair *b) { a->second = 0; halves(a, b); if (a->second) report(); }

HELPER void far_end(struct ends e, int which) { if (which) shared = 0; else *e.to = 1; }
OPAQUE void by_member(struct ends e, int which) { shared = 0; far_end(e, which); if (shared) report(); }

int main(void)
{
    int x;
    struct pair pair = {0};
    REPORTED(by_other(&x, &x, 0));
    REPORTED(by_name(&shared, 0));
    REPORTED(by_pointer(&shared, 0));
    REPORTED(by_call(&x, &x, 0));
    REPORTED(by_neighbour(&pair, &pair));
    REPORTED(by_member(((struct ends){&x, &shared}), 0));
    return 0;
}
