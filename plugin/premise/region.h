/* Works out a premise under which a test in a loop has one outcome in every round, and the guard that tests
   it ahead of the loop. The premise is what a proof needs, so nothing has to be confirmed afterwards.

       for (i = 0; i < h; i++)
           for (j = 0; j < w; j++)
               if (i * stride + j >= size) fail ();

   With unsigned operands, the index is congruent to the polynomial I stride + J in the two loops' round
   counts. The loops' tests give the facts w - 1 - J >= 0 and h - 1 - I >= 0. The goal is size - 1 - I stride
   - J >= 0. Replacing J and then I by the bound that makes it least leaves size - (h - 1) stride - w >= 0,
   whose letters are steady: the region does not change them. That is the premise, together with the like one
   that the index does not wrap. The guard tests that h, w and stride are moderate, and then both, in 64 bits.
 */
#ifndef RVRP_PREMISE_REGION_H
#define RVRP_PREMISE_REGION_H

#include "premise/nest.h"
#include "premise/poly.h"

typedef struct region region;

typedef enum {
    GUARD_WHOLE,   /* on entry, for all rounds */
    GUARD_COUNTED, /* on entry, for as many rounds as it says */
    GUARD_WAITING /* for all rounds, at the end of one by which the loop has made all the guard's loads itself
                   */
} guard_shape;

/* The loop must be regular, and list its blocks. */
region *region_open(const nest *all, const nest_loop *loop, guard_shape shape);
void region_close(region *g);

/* Why a test has no premise. */
typedef enum {
    HINDRANCE_NONE,
    HINDRANCE_VARIES,      /* it depends on a value that changes in no regular way */
    HINDRANCE_OVERWRITTEN, /* on one in memory that the region may change */
    HINDRANCE_UNSURE,      /* on one in memory that the region may never load */
    HINDRANCE_UNLIKELY,    /* the premise would be false, or hardly ever true */
    HINDRANCE_BUDGET,
} hindrance;

/* That the test has this truth whenever the block is reached. */
typedef struct {
    node *test;
    bool truth;
    block *block;
    bool ends_loop; /* the other outcome does; granted only if that limits the counted rounds */
    /* The answer. */
    hindrance hindrance;
    node *culprit; /* the value that hinders, or null */
    const premise *premise;
    slack slack;
    bool wants_count; /* it rests on how much a cursor or a sum can gain, or the rounds have no bound */
} wish;

/* The whole test of a check that is one statement; null if there is none. It passes if that is true, or for
   an overflow test false. */
node *check_whole_test(ranger *r, const ir_check *check, point at);

void region_solve(region *g, wish *wishes, unsigned count);

/* Whether it asks for nothing but what the region's guard, if that has been built, tests. */
bool premise_is_met(region *g, const premise *p);

/* A load that the guard makes, by the statement that it copies and the values of the names that that reads.
 */
typedef struct {
    ir_stmt stmt;
    LIST(node *) names;
} ahead_load;

/* Null unless the guard's node is such a load. */
const ahead_load *region_load_of(const region *g, const node *ahead);

typedef struct {
    node *test;
    bool truth;
} guard_step;

/* A load in the region, and the guard's node that has its value in every round. */
typedef struct {
    node *load, *ahead;
} guard_reuse;

/* A block that makes some of the guard's loads, a bit for each. */
typedef struct {
    block *block;
    unsigned loads;
} guard_wait;

/* Its nodes are made up, over values from before the region and loads. Each can be computed without harm once
   the steps before its first use have passed, with all arithmetic wrapping. It lasts as long as the region.
 */
typedef struct {
    LIST(guard_step) steps;
    node *rounds; /* that are allowed, at least one; null unless they are counted */
    LIST(guard_reuse) reuses;
    LIST(guard_wait) waits;
    unsigned awaited; /* the loads that not every round makes */
    /* For telling: each condition is at least zero, and the limited letters are moderate. */
    LIST(const poly *) conditions;
    LIST(const premise *) separations;
    LIST(letter *) limited;
    const poly *allowed;
} guard;

/* For the wishes that have no hindrance. False if the guard could never hold, or cannot be computed. A region
   has one guard. */
bool guard_build(region *g, const wish *wishes, unsigned count, guard *out);

/* What the guard limits the letter to, and the width that it chose to keep its arithmetic small, or zero. */
bracket letter_limits(const letter *x);
unsigned letter_limit_bits(const letter *x);

/* Whether the condition asks only that values be far from the ends of their types. */
bool is_about_size(const poly *condition);

#endif
