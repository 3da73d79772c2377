/* A test that includes this compiles its loops twice: as they are, and without optimisation. main runs each pair
   on all of a grid of inputs, and they must end alike and leave the same memory. The test names its loops in
   LOOPS, each a function of four numbers that it declares with LOOP. */
#ifndef RVRP_TWINS_H
#define RVRP_TWINS_H

#include "../test.h"

#include <setjmp.h>
#include <stdio.h>
#include <string.h>

enum { CELLS = 24 };

struct row { int length; int *cells; };
static struct { int cell[CELLS]; unsigned char byte[CELLS]; struct row rows[2]; long outcome; } state;
static jmp_buf out;

/* Each check has a number of its own, so that an earlier one must win. */
static OPAQUE __attribute__((noreturn, cold)) void fail(int check) { longjmp(out, check); }
#define NEED(ok) do { if (!(ok)) fail(__LINE__); } while (0)
#define TOUCH(index, length) do { long at_ = (index); NEED((unsigned long)at_ < (unsigned long)(length)); \
                                  state.cell[at_] = state.cell[at_] * 3U + 1; } while (0)

#define PASTE(a, b) a##b
#define JOIN(a, b) PASTE(a, b)
#define LOOP(name) OPAQUE LEVEL long JOIN(name, SUFFIX)(int size, long a, long b, long c)

typedef long loop(int, long, long, long);

static OPAQUE void run(loop *f, int size, long a, long b, long c)
{
    for (int i = 0; i < CELLS; i++)
        state.cell[i] = i * 7 % 11, state.byte[i] = (unsigned char)(i * 5 % 7);
    state.rows[0] = (struct row){size, state.cell};
    state.rows[1] = (struct row){size / 2, state.cell + CELLS / 2};
    int check = setjmp(out);
    state.outcome = check ? -check : f(size, a, b, c);
}

/* The runs that end well and those that fail must both be many. */
static int compare(const char *name, loop *tested, loop *plain)
{
    static const int sizes[] = {0, 1, 9, CELLS}, numbers[] = {-2, -1, 0, 1, 2, 3, 4, 8, 9, 10, CELLS - 1, CELLS, CELLS + 1};
    enum { COUNT = sizeof numbers / sizeof *numbers };
    unsigned failed = 0, total = 4 * COUNT * COUNT * COUNT;
    for (unsigned n = 0; n < total; n++) {
        int size = sizes[n % 4], a = numbers[n / 4 % COUNT], b = numbers[n / 4 / COUNT % COUNT], c = numbers[n / 4 / COUNT / COUNT];
        run(plain, size, a, b, c);
        __typeof__(state) expected;
        memcpy(&expected, &state, sizeof state);
        run(tested, size, a, b, c);
        failed += state.outcome < 0;
        if (memcmp(&expected, &state, sizeof state))
            return printf("%s (%d, %d, %d, %d) ends with %ld, not %ld\n", name, size, a, b, c, state.outcome, expected.outcome);
    }
    return failed < total / 50 || failed > total - total / 50 ? printf("%s fails %u times\n", name, failed) : 0;
}

#define SUFFIX _plain
#define LEVEL __attribute__((optimize(0)))
#include __BASE_FILE__
#undef SUFFIX
#undef LEVEL
#define SUFFIX _tested
#define LEVEL

#define DECLARE(name) LOOP(name);
#define COMPARE(name) | compare(#name, name##_tested, name##_plain)
LOOPS(DECLARE)
int main(void) { return (0 LOOPS(COMPARE)) != 0; }

#endif
