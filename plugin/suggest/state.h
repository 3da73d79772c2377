/* What a suggestion is made of, shared by the files of this folder. */
#ifndef RVRP_SUGGEST_STATE_H
#define RVRP_SUGGEST_STATE_H

#include "prove/linear.h"
#include "suggest/suggest.h"

/* A longer premise would not be written down, so it is not suggested. */
enum { MAX_INPUTS = 5, MAX_HOLES = 2, MAX_RELATIONS = 3 };

/* A value that the function's first line can name, and what is asked of it. */
typedef struct {
    node *node;
    const char *name;
    const char *container; /* such as "v.", if the value is `unit` times its size */
    i128 unit;
    i128 low, high; /* its type's ends if nothing is asked */
    unsigned hole_count;
    i128 hole[MAX_HOLES];
} input;

struct suggestion {
    unsigned input_count, relation_count;
    input input[MAX_INPUTS];
    linear relation[MAX_RELATIONS]; /* each is at least zero; its atoms are inputs */
    /* A container that must not be empty, and the two ends that the compiler compares for it. */
    const char *filled;
    node *end[2];
};

static inline i128 input_floor(const input *x)
{
    return (i128)type_min(x->node->op.type).low;
}

static inline i128 input_ceiling(const input *x)
{
    return (i128)type_max(x->node->op.type).low;
}

/* inputs.c */

bool is_input(ranger *r, node *n);

/* Adds it if it is new. Null if the node is no input, or there is no room. */
input *input_for(ranger *r, suggestion *p, node *n);

/* The name of the container that is empty if the test's two sides are equal, where the first line can name
 * it; else null.
 */
const char *input_container(ranger *r, node *test);

/* Adds those that the value is computed from, or that bound a loop in which it changes. */
void inputs_behind(ranger *r, suggestion *p, node *n);

/* guess.c: adds what should give the test this truth. On failure the suggestion is unchanged. */

bool guess(const suggester *s, suggestion *p, node *test, bool truth, point at);

/* trial.c */

typedef enum { TRIAL_FAILS, TRIAL_PROVES, TRIAL_UNREACHED } trial_result;

/* The check's test in that ranger; null if no premise can decide it. */
node *question_test(ranger *r, question q);

/* Whether it is unreached is asked only if `is_last`. */
trial_result trial(suggester *s, question q, const suggestion *p, bool is_last);

/* clauses.c */

/* A comparison, both as the user would write it and as the engine reads that. */
typedef struct {
    const char *text;
    node *test;
} clause;

/* The relation as clauses that cannot overflow, over the nodes of this ranger. Returns how many. */
unsigned relation_clauses(ranger *r, const suggestion *p, const linear *relation, clause out[MAX_TERMS + 1]);

/* Whether those are computed in an unsigned type, so that they mean the relation only if no input is
 * negative. */
bool relation_is_unsigned(const linear *relation);

#endif
