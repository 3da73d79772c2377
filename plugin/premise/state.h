/* A region's insides, shared by the files of this folder.

   Whatever is said of a value holds each time that the region computes it, provided that the premise held on
   entry. The proofs go by induction over time: one may assume its own claim, which it can reach only by way
   of an earlier round or an earlier store. */
#ifndef RVRP_PREMISE_STATE_H
#define RVRP_PREMISE_STATE_H

#include "host/aliasing.h"
#include "host/loops.h"
#include "premise/region.h"

/* holds >= 0, in a list that runs outward through the tests on the way to a point. */
typedef struct bound {
    const poly *holds;
    const struct bound *next;
    bool is_tested; /* a test says just this; else it follows from one */
} bound;

/* Where bounds are asked for. */
typedef struct scope {
    block *block;
    arc *arc;                  /* out of the block, or null */
    bool has_only_loop_tests;  /* which is all that bounds a loop's rounds */
    const struct scope *later; /* in one case of a PHI, where it is used */
} scope;

/* A claim that is being proved, and may be assumed meanwhile. */
typedef struct {
    premise *premise; /* filled in afterwards */
    bool is_open, is_assumed;
} attempt;

struct letter_notes {
    bool is_defined;
    const bound *definition;
    const nest_loop *loop; /* of rounds and gains */
    const poly *gain[2];   /* the least and the most in one round */
    const poly *latch[2];  /* a lower and an upper bound after the first round, by the loop's tests */
    bool has_latch[2];
    bracket limited; /* by the guard */
    unsigned limit_bits;
    node *computed; /* by the guard */
};

/* A statement that may write memory. */
typedef struct {
    ir_stmt stmt;
    block *block;
} write;

struct region {
    ranger *r;
    const nest *nest;
    const nest_loop *loop;
    guard_shape shape;
    arena storage, *memory;
    point entry;
    unsigned steps, depth, letter_count, visit;
    bool must_restart; /* an assumed claim has failed */
    map doubted;       /* those claims */
    /* What is forgotten at a restart. */
    struct {
        map forms, exact, steady, bounds, letters;
    } known;
    letter *allowed;
    wish *wish; /* that is being worked on */
    bool has_limited_rounds;
    hindrance hindrance; /* the latest, for telling */
    node *culprit;
    bool has_writes;
    LIST(write) writes;
    LIST(node *) steady_loads;
    struct rehearsal *rehearsal;
    map twins, probes, choices;
};

static inline bool is_inside(const region *g, const node *n)
{
    return nest_contains(g->nest, g->loop, n->block);
}

static inline bool is_whole_number(const node *n)
{
    return n && n->op.type.bits <= 64 && !type_is_float(n->op.type);
}

static inline bool is_doubtful(const poly *p)
{
    return p->rests_on && p->rests_on->is_doubtful;
}

/* region.c */

/* False once the budget is used up. Each successful one is followed by region_leave. */
bool region_enter(region *g);
void region_leave(region *g);
void region_hinder(region *g, hindrance why, node *culprit);

/* A PHI that one test decides as a minimum, a maximum or a select; any other node as it is. */
node *region_operation(region *g, node *n);

/* False if the claim has failed before, after it had been assumed. */
bool attempt_begin(region *g, attempt *a, const void *claim, const void *place);
const premise *attempt_assume(attempt *a);
void attempt_end(region *g, attempt *a, const void *claim, const void *place, bool is_proved,
                 const premise *needed);

/* letters.c */

uint64_t rank_of_loop(const region *g, const nest_loop *loop);
uint64_t rank_after(const region *g, const block *b);
const poly *letter_of_value(region *g, node *n);
const poly *letter_of_rounds(region *g, const nest_loop *loop);
const poly *letter_of_gain(region *g, const nest_loop *loop, const poly *least, const poly *most);
const poly *poly_min(region *g, const poly *a, const poly *b);
const poly *poly_max(region *g, const poly *a, const poly *b);
const poly *poly_magnitude(region *g, const poly *p);
const poly *poly_quotient(region *g, const poly *dividend, const poly *divisor);

/* forms.c: a polynomial that is congruent to the value modulo its type's size, and one that equals it. */

const poly *form_modular(region *g, node *n);
const poly *form_exact(region *g, node *n, block *at);

/* counters.c: what a loop's PHI has gained since the loop was entered, modulo its type's size; or null. */

const poly *counter_gain(region *g, node *phi);

/* bounds.c */

/* Those of the tests on the way to the block, or of one edge, that are of the kind. */
const bound *bounds_at(region *g, block *b, way_kind kind);
const bound *bounds_on(region *g, arc *way, const bound *before);

/* Those that follow from what the letter is. */
const bound *bounds_of(region *g, letter *x);

/* extremes.c */

/* A lower and an upper bound on p, in letters whose rank is below the floor. */
const poly *poly_least(region *g, const poly *p, const scope *at, uint64_t floor);
const poly *poly_greatest(region *g, const poly *p, const scope *at, uint64_t floor);

/* A steady lower bound, which need be no better than shows that p >= 0. */
const poly *poly_least_for_sign(region *g, const poly *p, const scope *at);

/* p, if that is evidently not negative, with what that rests on; else null. */
const poly *poly_evident(region *g, const poly *p, const scope *at);

/* Whether p is evidently negative wherever it is asked for. */
bool is_hopeless(region *g, const poly *p, const scope *at);

/* demand.c: a polynomial that has nothing but a premise and a slack; null if there is no premise. */

const poly *demand_nonnegative(region *g, const poly *p, block *at);
const poly *demand_within(region *g, const poly *p, bracket limits, block *at);
const poly *demand_truth(region *g, node *test, bool truth, block *at);

/* Whether real inputs can be expected to meet the condition. */
bool is_plausible(const poly *condition);

/* steady.c: whether the value is the one that rehearsal_value computes, whenever the region has it. */

bool is_steady(region *g, node *n, const premise **provided);

/* Notes that the value, which is not steady, is what keeps a wish from being granted. */
void region_blame(region *g, node *n);
bool may_change(region *g, const write *store, const node *load);

/* rehearsal.c */

/* A made-up node for the value in the first round, computed ahead of the region; null if there is none. */
node *rehearsal_value(region *g, node *n);

/* Adds the steps that make computing that harmless. A steady value needs fewer. */
void rehearsal_prepare(region *g, node *n, bool is_steady, guard *out);
bool rehearsal_has_loaded(const region *g, const node *ahead);

/* The address that a load or a store has, or null. */
node *rehearsal_address(region *g, ir_stmt stmt, block *b, ir_access *out);

/* twins.c: made-up nodes ahead of the region, one for each computation. Arithmetic wraps. */

node *twin_constant(region *g, int_type type, i128 value);
node *twin_converted(region *g, node *n, int_type type);
node *twin_operation(region *g, operation op, node *const *operands);
node *twin_binary(region *g, op_code code, node *first, node *second);

/* guard.c: leaves out a test that the guard has already. */

void guard_add_step(region *g, node *test, bool truth, guard *out);

/* conditions.c: gathers, merges and prunes what the guard has to test. False if that cannot hold. */

bool conditions_gather(region *g, const wish *wishes, unsigned count, guard *out);
const poly *separation_condition(region *g, const premise *apart);
bool is_computable(const poly *p);

/* Whether the condition compares two values of one type. */
bool is_direct(const poly *condition);

#endif
