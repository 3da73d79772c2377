/* One compilation: what the adapter starts, runs passes in, and ends. */
#ifndef RVRP_PASS_SESSION_H
#define RVRP_PASS_SESSION_H

#include "pass/options.h"

typedef struct session {
    options options;
    arena memory;
    uint64_t changes;   /* made so far, for `limit` */
    bool has_no_checks; /* the function that is in its later stages */
    struct range_pool *pool;
    struct ledger *ledger;
    struct accounts *accounts;
    struct split_failures *split_failures;
    struct effect_store *effects;        /* of the functions compiled so far; null before the first */
    const struct outside_facts *outside; /* what is known beyond one function */
} session;

/* Where in the compiler's pipeline a function is. */
typedef enum {
    STAGE_EARLY, /* before inlining */
    STAGE_MAIN,  /* after inlining and the first clean-ups, with loops as the source wrote them */
    STAGE_LOOPS, /* just before the loop optimisers, when invariant loads have been hoisted */
    STAGE_LATE,  /* after them */
    STAGE_FINAL, /* after the last pass that deletes or moves code */
} stage;

session *session_open(void);
void session_close(session *s);

/* The ranges of one function. The pool may be emptied before the next. */
struct range_pool *session_pool(session *s);

/* Whether a change may be made, by `disable` and `limit`. A yes counts as a change. */
bool session_permits(session *s, rule kind);

void session_run(session *s, ir_function *fn, stage when);

/* For a compiler whose range pass knows what callees return: runs ahead of that pass, before the main stage.
 */
void session_hold_early(session *s, ir_function *fn);

/* The function is machine code now, and the checks that are left go into the report. */
void session_close_accounts(session *s, ir_function *fn);

/* Says which budgets were reached, and how often, in the dump and as remarks. */
void session_tell_budgets(const session *s, arena *memory, const unsigned times[BUDGET_COUNT],
                          const char *where);

#endif
