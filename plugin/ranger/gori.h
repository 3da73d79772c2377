/* GORI, "generates outgoing range info": what the outcome of a test says about the names it depends on. */
#ifndef RVRP_RANGER_GORI_H
#define RVRP_RANGER_GORI_H

#include "ranger/ranger.h"

/* The conditions that are kept of one "and" or "or". The rest are dropped, which only loses facts. */
enum { MAX_CONDITIONS = 8 };

/* A comparison or an overflow test, with its outcome. */
typedef struct {
    node *test;
    bool is_true;
} condition;

struct conditions {
    unsigned count;
    condition item[MAX_CONDITIONS];
};

typedef LIST(node *) node_list;

/* The range of `name` at the point, given that `subject` is in `holds` there. Null if that says nothing. */
const range *gori_solve(ranger *r, node *name, node *subject, const range *holds, point at);

/* The members of `known` that the name can have on the edge, which its block's branch exports. */
const range *gori_on_arc(ranger *r, node *name, const range *known, arc *a);

/* Whether the block's branch can refine the name. */
bool gori_exports(ranger *r, block *b, node *name);

/* The names that the block's branch can refine, and those of them that are not computed in the block. */
void gori_list(ranger *r, block *b, node_list *exports, node_list *imports);

/* Adds the conditions that all hold if the subject is in the range. */
void gori_conditions(ranger *r, node *subject, const range *holds, struct conditions *out);
const struct conditions *arc_conditions(ranger *r, arc *a);

/* How a and b can compare by the tests of just these two that decide the edge. */
ordering gori_ordering_on(ranger *r, arc *via, const node *a, const node *b);

/* How a and b can compare at the point, by dominating tests of just these two. */
ordering gori_ordering(ranger *r, node *a, node *b, point at);

/* floats.c: gori_ordering_on for floats that are no NaNs, and whether several tests of floats leave no way to
 * take the edge. */
ordering gori_float_ordering_on(ranger *r, arc *via, const node *a, const node *b);
bool gori_floats_contradict(ranger *r, arc *via);

static inline ordering condition_ordering(condition c)
{
    return op_ordering(c.test->op.code) ^ (c.is_true ? 0 : ORDER_ANY);
}

#endif
