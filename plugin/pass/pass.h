/* One run over one function. The rules propose changes while the function stands still; then the changes
   are made, or under `verify` tested. */
#ifndef RVRP_PASS_PASS_H
#define RVRP_PASS_PASS_H

#include "host/edit.h"
#include "host/inspect.h"
#include "memory/inquiry.h"
#include "pass/session.h"
#include "prove/prove.h"

typedef struct pass pass;
typedef struct change change;

struct change {
    rule rule;
    ir_stmt stmt;
    void (*make)(pass *p, const change *c);
    void (*verify)(pass *p, const change *c); /* null if the tests of ranges cover it */
    node *subject;                            /* the name that is redefined, or the test that is decided */
    node *replacement;                        /* an expression of made-up nodes over existing values */
    const range *holds;                       /* of the subject */
    const void *detail;                       /* the rule's own */
    lemma_list lemmas;
};

struct pass {
    session *session;
    stage stage;
    ir_function *fn;
    ranger *r;
    inquiry *inquiry; /* null if this run does not follow memory */
    range_pool *pool;
    arena *memory; /* lasts for the run */
    ir_block *blocks;
    unsigned block_count;
    bool only_checks;
    bool is_thorough; /* relations cost more than ranges, so one stage alone tries them on more than checks */
    bool has_dead_arcs;
    LIST(change) changes;
    LIST(change) claims; /* ranges for `verify` to test */
    LIST(ir_stmt) droppable_checks;
    struct narrowing *narrowing;
    lemma_list lemmas;
};

static inline bool pass_allows(const pass *p, rule kind)
{
    return !p->session->options.disabled[kind] && (!p->only_checks || kind == RULE_CHECK);
}

static inline bool pass_is_thorough(const pass *p)
{
    return p->is_thorough;
}

/* Where a proof should leave what it rests on, for the next proposal to take along. Null unless verifying. */
lemma_list *pass_lemmas(pass *p);

/* Whether anyone reads descriptions, which take time to make. */
bool pass_is_watched(const pass *p);

/* Queues the change unless `disable` or `limit` forbids it. The description may be null if nobody watches. */
bool pass_propose(pass *p, change c, const char *description);

/* Computes the expression at the cursor; under `verify`, from concealed copies of the values in it. */
ir_value pass_emit(pass *p, edit_cursor *at, node *expression);

#endif
