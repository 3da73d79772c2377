/* Conditions that a program keeps as bits of a word, and tests later.

       if (i < n) state |= INSIDE;
       if (verbose) state |= LOUD;
       if (state & INSIDE) ...           i < n holds here, if state began without that bit

   The word's range is solved backward through masks, shifts and merges, down to the tests that set it. */
#ifndef RVRP_RANGER_FLAGS_H
#define RVRP_RANGER_FLAGS_H

#include "ranger/gori.h"

/* What one test of a word has shown, with the next such test above it. */
typedef struct flag_test {
    struct conditions shown;
    const struct flag_test *above;
} flag_test;

/* The nearest on the way to the block, or null. */
const flag_test *flag_tests_above(ranger *r, block *b);

/* Adds the conditions that follow from those tests that are of words. Their operands may be defined on only
   some paths. */
void flag_conditions(ranger *r, const struct conditions *tests, struct conditions *out);

#endif
