/* The ranger's insides, shared by the files of this folder. */
#ifndef RVRP_RANGER_STATE_H
#define RVRP_RANGER_STATE_H

#include "ranger/ranger.h"

/* How many operations may lie between a test and a name that it refines. A farther test is not seen. */
enum { EXPORT_DEPTH = 6 };

/* A range that is final (epoch zero), or tentative: it rests on an assumed one, and lasts for one epoch. */
typedef struct {
    const range *value;
    unsigned epoch;
} cached;

typedef struct {
    cached global;                    /* its range where it is defined */
    const range *input[MAX_OPERANDS]; /* the operands' ranges that `global` came from */
    unsigned visit, prefill;          /* mark it within one walk */
    uint8_t barren_depth;             /* no test depends on it through fewer operations than this */
    bool has_library_row;
    struct uses *uses;
    struct anchors *anchors;
    struct loop_phi *loop;
    const struct library_row *library_row; /* of a call, once has_library_row */
} node_notes;

typedef struct {
    bool has_assertions, has_flag_tests;
    struct loop *loop;
    struct flags *flags;
    const struct flag_test *flag_tests; /* the nearest on the way here */
} block_notes;

static inline node_notes *notes_of(const node *n)
{
    return (node_notes *)(n + 1);
}

static inline block_notes *block_notes_of(const block *b)
{
    return (block_notes *)(b + 1);
}

struct ranger {
    graph graph; /* first, for graph_ref */
    ranger_setup setup;
    ranger_prover prover;
    map on_entry, checks;
    unsigned visit, prefill, depth;
    unsigned epoch;   /* never zero; advancing it drops every tentative range */
    bool tentative;   /* the range being computed rests on one that is not final */
    bool correlating; /* one correlation at a time keeps a query linear */
    bool relating;    /* likewise one bound by relations */
    struct cycle *cycle;
    LIST(node *) waiting;
    LIST(block *) unfilled;
    ranger_work work;
};

static inline const range *cache_recall(ranger *r, const cached *slot)
{
    if (!slot->epoch)
        return slot->value;
    if (slot->epoch != r->epoch)
        return NULL;
    r->tentative = true;
    return slot->value;
}

/* Starts computing a slot. Until cache_finish, a query that comes back to it gets the fallback. */
static inline bool cache_begin(ranger *r, cached *slot, const range *fallback)
{
    bool was_tentative = r->tentative;
    *slot = (cached){fallback, r->epoch};
    r->tentative = false;
    r->depth++;
    return was_tentative;
}

static inline const range *cache_finish(ranger *r, cached *slot, const range *value, bool was_tentative)
{
    *slot = (cached){value, r->tentative ? r->epoch : 0};
    r->tentative |= was_tentative;
    r->depth--;
    return value;
}

/* The operation with its operands' ranges at the point. */
op_call call_at(ranger *r, node *n, point at);

/* The join of a PHI's arguments on its back edges, or on its other edges. */
const range *phi_join(ranger *r, node *phi, bool back_edges);

#endif
