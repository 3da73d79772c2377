/* The queries. Opening a ranger reads nothing; each query reads what it needs and keeps what it finds.
   A ranger is good until the function changes. Returned ranges belong to the pool. */
#ifndef RVRP_RANGER_RANGER_H
#define RVRP_RANGER_RANGER_H

#include "graph/budget.h"
#include "graph/graph.h"

/* What is known from beyond the function. A null answer, or a null function, means "unknown". */
typedef struct outside_facts {
    void *context;
    /* The range of a parameter, of a call's result or of a load. */
    const range *(*value)(void *context, ranger *r, node *n);
    /* The range that an argument must have had if the call returns. */
    const range *(*after_call)(void *context, ranger *r, ir_stmt call, unsigned argument, int_type type);
} outside_facts;

typedef struct {
    budgets budgets;
    /* Whether an overflow check that stops the program is a fact. The compiler drops or moves such a check
       with its result, so whoever acts on an answer must then keep the checks in place. */
    bool trusts_checks;
    /* Whether an index stays within the array that the access names. From PRE on, one load may stand for two
       that name different arrays at the same address. */
    bool trusts_indexes;
    /* Whether signed arithmetic may wrap, and a shift or a bit count get an invalid operand. The compiler's
     * later passes hoist them past their guards and reorder them, and go on recording ranges as if they had
     * not. */
    bool doubts_overflow;
    outside_facts outside;
} ranger_setup;

typedef struct {
    unsigned values, blocks; /* read from the IR */
    unsigned exhausted[BUDGET_COUNT];
    bool has_used_stop; /* some answer rests on a check having passed, or a call having returned */
} ranger_work;

ranger *ranger_open(ir_function *fn, range_pool *pool, const ranger_setup *setup);
void ranger_close(ranger *r);

ir_function *ranger_function(const ranger *r);
range_pool *ranger_pool(const ranger *r);
const ranger_setup *ranger_setup_of(const ranger *r);
arena *ranger_memory(ranger *r); /* released with the ranger */
const ranger_work *ranger_work_done(const ranger *r);
void ranger_note_stop(ranger *r); /* for outside facts that rest on one */

/* How far the proofs from now on go: a few steps, or to the `solver` or the `check` budget. */
typedef enum { EFFORT_BRIEF, EFFORT_USUAL, EFFORT_HARD } effort;
void ranger_set_effort(ranger *r, effort wanted);

/* The value must be defined on every path to the point. Empty means that the point is never reached. */
const range *range_at(ranger *r, node *n, point at);
const range *range_of_definition(ranger *r, node *n);

static inline const range *range_on_arc(ranger *r, node *n, arc *a)
{
    return range_at(r, n, point_on(a));
}

static inline const range *range_on_exit(ranger *r, node *n, block *b)
{
    return range_at(r, n, point_exit(b));
}

static inline const range *range_on_entry(ranger *r, node *n, block *b)
{
    return range_at(r, n, point_entry(b));
}

/* Tells the ranger what a proof has shown about the value wherever it is defined. */
void ranger_learn(ranger *r, node *n, const range *holds);

#endif
