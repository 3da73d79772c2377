/* What the relational solver knows at one point: each value as a linear sum of atoms, the atoms' bounds,
   and linear facts. An atom is a value of at most 64 bits that is not expanded, or a loop's counter. */
#ifndef RVRP_PROVE_FRAME_H
#define RVRP_PROVE_FRAME_H

#include "graph/ways.h"
#include "ranger/gori.h"
#include "prove/linear.h"
#include "prove/prover.h"

enum {
    MAX_VALUES = 48, /* at most 64, for the masks; a proof that needs more fails */
    MAX_FACTS = 48,  /* likewise; further facts are dropped */
    MAX_SEEN = 32,   /* tests that are assumed; further ones are ignored */
    MAX_TRIED = 24,  /* suppositions remembered; an older one may be tried again */
};

typedef struct {
    node *node;
    const range *values;
    i128 low, high;
    bool is_unbounded; /* above: a counter */
    bool has_form, has_modular;
    linear form;    /* equal to the value */
    linear modular; /* equal to it modulo its type's size */
} frame_value;

/* holds >= 0, provided that guard >= 0. A guard is proved only once the fact has led to a proof. */
typedef struct {
    linear holds, guard;
    bool has_guard;
} fact;

/* The masks are indexed like the arrays. */
typedef struct {
    unsigned value_count, fact_count, seen_count;
    uint64_t gathered, related; /* all facts about the value, or those from its operation */
    uint64_t guards_proved, facts_barred;
    bool is_unreachable;
    const call_ways *undecided_call; /* it has tested an atom, and can have gone several ways */
} frame_extent;

typedef struct frame {
    ranger *r;
    point at;
    /* In a proof per edge, the frame that asked for it. What it knows of values from above the edge's
       destination holds here too. */
    struct frame *outer;
    /* On a back edge, what the induction assumes: hypothesis >= 0, if condition is null or >= 0. */
    const linear *hypothesis, *condition;
    /* The nearest merge at which the facts of each way in were lost, if it is worth a case split. */
    block *forgetful_merge;
    frame_extent now;
    unsigned tried_count;
    frame_value value[MAX_VALUES];
    fact fact[MAX_FACTS];
    const void *seen[MAX_SEEN];
    linear tried[MAX_TRIED];
} frame;

/* All that a case split has to take back. */
typedef struct {
    frame_extent extent;
    struct {
        i128 low, high;
        bool is_unbounded, has_form, has_modular;
    } value[MAX_VALUES];
} frame_snapshot;

/* frame.c */
void frame_save(const frame *f, frame_snapshot *out);
void frame_restore(frame *f, const frame_snapshot *saved);
void frame_open(frame *f, ranger *r, point at, frame *outer);

frame_value *frame_find_value(frame *f, node *n);

/* Null when the frame is full, or the value is too wide. */
static inline frame_value *frame_value_of(frame *f, node *n)
{
    return n->slot < f->now.value_count && f->value[n->slot].node == n ? &f->value[n->slot]
                                                                       : frame_find_value(f, n);
}

bool frame_form(frame *f, node *n, linear *out);

/* The sum that the term stands for, given the node whose operands and result it speaks of. */
bool frame_instantiate(frame *f, const op_term *t, node *n, const linear *result, linear *out);

/* The least or the greatest value by the atoms' bounds; false if there is none. */
bool frame_bound(frame *f, const linear *sum, bool greatest, i128 *out);

/* For a sum that equals the value modulo its type's size: the least and the greatest number of those sizes by
   which it can exceed the value. False if there is no bound. */
bool frame_laps(frame *f, const frame_value *v, const linear *sum, i128 *first, i128 *last);

/* Passes an operation's bounds on to its sum, even where they leave it one value. */
void frame_bound_operands(frame *f, node *n);

/* Passes the value's bounds on to a sum that equals it, whose own can be looser. */
void frame_keep_bounds(frame *f, const frame_value *v, const linear *sum);

/* Makes sum >= 0 as strong as the atoms' congruences allow. */
void frame_tighten(frame *f, linear *sum);

/* The guard may be null. */
void frame_add_fact(frame *f, const linear *holds, const linear *guard);

/* A fact with a huge constant comes from a type's limits, and serves only a question about those. */
static inline bool is_relevant(const linear *known, const linear *sum)
{
    /* Half the limit of an int. */
    const i128 huge = (i128)1 << 30;
    return known->constant < huge || sum->constant <= -huge / 2;
}

static inline bool is_counter(const node *n)
{
    return n->kind == IR_PHI && !n->is_name;
}

/* facts.c */
void frame_assume(frame *f, condition c);

/* Whether a source of facts has been used. The second marks it, and is false if it had been or cannot be. */
bool frame_has_seen(const frame *f, const void *source);
bool frame_first_sees(frame *f, const void *source);

/* Adds the facts that mention the atom: from its operation, from dominating tests and from the
   outer frame. */
void frame_gather(frame *f, node *atom);
void frame_relations(frame *f, node *atom, op_relations *out);

/* The operation with its operands' ranges; false if the frame has no room for them. */
bool frame_call(frame *f, node *n, op_call *call);

/* trend.c: bounds a loop's PHI by its start and its rounds. */
void frame_gather_trend(frame *f, node *phi);

/* quotients.c */

/* Whether x y fits the type, as a test of x against a limit divided by y has shown. */
bool fits_by_quotient(ranger *r, node *x, node *y, int_type type, point at);

/* Relates a product to the limits that have been divided by one of its factors. */
void frame_gather_limits(frame *f, node *product);

/* products.c */

/* If the atom is a product, relates it to those computed earlier that share a factor. */
void frame_gather_products(frame *f, node *atom);

/* x / y * y is x rounded down to a multiple of y, so it cannot wrap; and x x >= x. */
void frame_gather_special_product(frame *f, node *product);
void frame_gather_quotient(frame *f, node *quotient);

#endif
