/* The ranger's insides, shared by the files of this folder. */
#ifndef RVRP_RANGER_STATE_H
#define RVRP_RANGER_STATE_H

#include "ranger/ranger.h"

/* How many operations may lie between a test and a name that it refines. */
enum { EXPORT_DEPTH = 6 };

struct ranger {
    ir_function *fn;
    range_pool *pool;
    ranger_setup setup;
    arena memory;
    map nodes, blocks, on_entry, checks;
    block *entry;
    unsigned node_count, visit, prefill, depth;
    unsigned round;   /* never zero; advancing it drops every tentative range */
    bool tentative;   /* the range being computed rests on one that is not final */
    bool correlating; /* one correlation at a time keeps a query linear */
    bool relating;    /* likewise one bound by relations */
    struct cycle *cycle;
    LIST(node *) waiting;
    LIST(block *) unfilled;
    effort effort;
    ranger_work work;
};

static inline const range *cache_recall(ranger *r, const cached *slot)
{
    if (!slot->round)
        return slot->value;
    if (slot->round != r->round)
        return NULL;
    r->tentative = true;
    return slot->value;
}

/* Starts computing a slot. Until cache_finish, a query that comes back to it gets the fallback. */
static inline bool cache_begin(ranger *r, cached *slot, const range *fallback)
{
    bool was_tentative = r->tentative;
    *slot = (cached){fallback, r->round};
    r->tentative = false;
    r->depth++;
    return was_tentative;
}

static inline const range *cache_finish(ranger *r, cached *slot, const range *value, bool was_tentative)
{
    *slot = (cached){value, r->tentative ? r->round : 0};
    r->tentative |= was_tentative;
    r->depth--;
    return value;
}

static inline bool over_budget(ranger *r, budget_kind kind, unsigned used)
{
    if (used < r->setup.budgets.limit[kind])
        return false;
    r->work.exhausted[kind]++;
    return true;
}

/* The operation with its operands' ranges at the point. */
op_call call_at(ranger *r, node *n, point at);

/* The join of a PHI's arguments on its back edges, or on its other edges. */
const range *phi_join(ranger *r, node *phi, bool back_edges);

#endif
