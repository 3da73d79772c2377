/* The ranger says which values a name can hold at a point, by its definition and the tests on the way there.
   Opening one reads nothing; each query reads what it needs and keeps what it finds. A ranger is good until
   the function changes. Returned ranges belong to the pool. */
#ifndef RVRP_RANGER_RANGER_H
#define RVRP_RANGER_RANGER_H

#include "graph/budget.h"
#include "graph/graph.h"

typedef struct ranger ranger;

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
    outside_facts outside;
} ranger_setup;

typedef struct {
    unsigned values, blocks; /* read from the IR */
    unsigned exhausted[BUDGET_COUNT];
} ranger_work;

/* Whom the ranger asks about a loop's bound where ranges do not show it. */
typedef struct {
    bool (*is_within)(ranger *r, node *n, number low, number high, point at);
    void *state; /* the prover's own */
} ranger_prover;

/* It has no prover until it is handed one; prover_open does both. */
ranger *ranger_open(ir_function *fn, range_pool *pool, const ranger_setup *setup);
void ranger_set_prover(ranger *r, ranger_prover prover);
void ranger_close(ranger *r);

static inline ir_function *ranger_function(const ranger *r)
{
    return ((const graph *)r)->fn;
}

static inline range_pool *ranger_pool(const ranger *r)
{
    return ((const graph *)r)->pool;
}

/* Released with the ranger. */
static inline arena *ranger_memory(ranger *r)
{
    return &((graph *)r)->memory;
}

const ranger_setup *ranger_setup_of(const ranger *r);
void *ranger_prover_state(const ranger *r);
const ranger_work *ranger_work_done(ranger *r); /* as of this call */

/* Whether that many steps use the budget up, which is then counted. */
bool over_budget(ranger *r, budget_kind kind, unsigned used);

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
