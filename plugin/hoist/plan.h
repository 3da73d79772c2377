/* What the files of this folder share: a function's loops with their checks, and a plan for one loop. */
#ifndef RVRP_HOIST_PLAN_H
#define RVRP_HOIST_PLAN_H

#include "host/version.h"
#include "pass/pass.h"
#include "premise/region.h"

/* Costs are in simple instructions. They are integers, so that no choice depends on the host's arithmetic,
   and count sixteenths, since a block need not run in every round. */
typedef int64_t cost;
enum { INSTRUCTION = 16 };

typedef struct loop_check {
    const char *kind; /* null for a loop's own test */
    ir_stmt stmt;     /* the check, or its branch */
    bool is_branch;
    bool recovers; /* each copy of it reports its first failure */
    wish wish;
    bool is_proved;              /* it cannot fail, with or without a guard */
    struct loop_check *surveyed; /* in a plan, what this is a copy of */
} loop_check;

typedef struct plan plan;

/* A loop, without the loops inside it unless that is said. */
typedef struct survey {
    const nest_loop *loop;
    struct survey *parent;
    LIST(struct survey *) children;
    ir_loop_info info;
    LIST(loop_check) checks;
    unsigned rounds;              /* that it is expected to run */
    unsigned size, checks_within; /* with the loops inside it */
    unsigned exits;               /* that are no check's failure */
    const char *refusal;          /* why it has no plan, or none was chosen */
    plan *plan;
} survey;

struct plan {
    survey *root;
    guard_shape shape;
    region *region;
    LIST(loop_check) checks; /* of all the loops in it, each with the answer to its wish */
    guard guard;
    bool has_guard;
    unsigned hoisted, guard_size;
    bool is_tight; /* it misses no check that costs, and its guard fails only where one would */
    cost gain;     /* each time that the loop is entered */
    cost cost;     /* of the loop as it is, likewise */
    bool is_chosen;
    ir_value *loaded; /* by the guard, for each of its reuses */
};

typedef struct {
    pass *p;
    const nest *nest;
    bool is_aggressive;
    LIST(survey *) outermost;
    unsigned size; /* of all loops */
} hoisting;

/* survey.c */

bool is_failure_edge(const void *context, ir_edge edge);
bool has_check_in_loop(const session *s, ir_function *fn);
void survey_loops(hoisting *h);

/* How often the block runs each time that the loop around it is entered, in the units of a cost. */
cost survey_frequency(const hoisting *h, const survey *root, const block *b);
unsigned survey_block_size(const block *b);

/* plan.c: null if the loop can have none, for the reason that it is given. */

plan *plan_for(hoisting *h, survey *root);
void plan_drop(plan *some);

/* Leaves out the checks that later plans have proved. False if it hoists no others. */
bool plan_is_still_needed(plan *some);

static inline bool is_hoisted(const loop_check *check)
{
    return !check->wish.hindrance && !check->is_proved;
}

/* version.c */

/* Removes a check that is proved, or under `verify` tests it. */
void version_settle(pass *p, const loop_check *check);

/* The first two come before edit_finish_versions, and the third after it. */
void version_make(pass *p, const change *c);
void version_verify(pass *p, const plan *chosen);
void version_lighten(pass *p, const plan *chosen);

/* tell.c */

/* The statement that stands for the loop. */
ir_stmt plan_statement(const plan *some);
const char *tell_plan(hoisting *h, const plan *chosen);

/* Says of each check in the loops why it stays on their usual path. */
void tell_misses(hoisting *h, const survey *loop);

#endif
