/* Loops whose guard counts the safe rounds, and hands the rest to the original. */
/* { dg-do run } */
/* { dg-options "-fchecking" } */
#define LOOPS(EACH) EACH(leaves_early) EACH(filters) EACH(has_no_limit)
#include "twins.h"

LOOP(leaves_early) {
    long i = 0, sum = 0;
    for (; i < a; i++) { /* { dg-change "hoist: 2 checks leave the loop for its first" } */
        TOUCH(i, size);
        if (state.cell[i] == 3 * c + 1)
            break;
        TOUCH(i + b, size);
        sum += i;
    }
    return 100 * sum + i;
}

LOOP(filters) {
    long kept = b;
    for (long i = 0; i < a; i++) { /* { dg-change "hoist: 2 checks leave the loop for its first" } */
        NEED(i < CELLS);
        if (state.byte[i] > c)
            TOUCH(kept++, size);
    }
    return kept + 2;
}

LOOP(has_no_limit) {
    long i = a;
    for (;; i++) {
        TOUCH(i, size);
        TOUCH(i + b, size);
        if (state.cell[i] % 4 == (c & 3)) /* { dg-change "hoist: 2 checks leave the loop for its first" } */
            return i;
    }
}
