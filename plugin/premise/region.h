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

typedef struct {
    /* The premise is about the loop's first rounds only, and the guard says how many. */
    bool counts_rounds;
    /* Nothing will be loaded ahead, so a value in memory is steady even if the region may not get to it. */
    bool is_only_described;
} region_setup;

/* The loop must be regular, and list its blocks. It may be the whole function. */
region *region_open(const nest *all, const nest_loop *loop, region_setup setup);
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

/* Whether it evidently asks for nothing. Not after guard_build. */
bool premise_is_empty(const premise *p);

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

/* Its nodes are made up, over values from before the region and loads. Each can be computed without harm once
   the steps before its first use have passed, with all arithmetic wrapping. It lasts as long as the region.
 */
typedef struct {
    LIST(guard_step) steps;
    node *rounds; /* that are allowed, at least one; null unless they are counted */
    LIST(guard_reuse) reuses;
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
span letter_limits(const letter *x);
unsigned letter_limit_bits(const letter *x);

/* Whether the condition asks only that values be far from the ends of their types. */
bool is_about_size(const poly *condition);

#endif
