/* Chooses the loops that get a guard: in each nest those, none inside another, that gain most. */
#include "hoist/hoist.h"

#include "explain/account.h"
#include "explain/describe.h"
#include "explain/dump.h"
#include "hoist/plan.h"
#include "host/hold.h"
#include "prove/prover.h"

#include <stdlib.h>

enum {
    PAYING_SHARE = 8,  /* a plan must save one part in this of its loop's cost */
    FREE_GROWTH = 400, /* instructions that any function may gain; beyond them, as many as its loops have */
    AGGRESSIVE_GROWTH = 2, /* times that */
};

typedef LIST(plan *) plan_list;

static bool pays(const hoisting *h, const plan *some)
{
    return some->has_guard && (h->is_aggressive || some->gain * PAYING_SHARE >= some->cost);
}

/* Adds the best plans within the loop to the list, and returns what they gain each time that it is entered.
 */
static cost choose(hoisting *h, survey *loop, plan_list *chosen)
{
    if (!loop->checks_within)
        return 0;
    plan *own = loop->plan = plan_for(h, loop);
    bool is_worth = own && pays(h, own);
    unsigned first = chosen->count;
    cost inner = 0;
    for (unsigned i = 0; !(is_worth && own->is_tight) && i < loop->children.count; i++) {
        survey *child = loop->children.item[i];
        cost gain = choose(h, child, chosen);
        if (own && gain)
            inner += gain * survey_frequency(h, loop, child->loop->entry->from) / INSTRUCTION;
    }
    if (own && !is_worth && own->hoisted)
        loop->refusal =
            own->has_guard ? "a copy of the loop would not pay" : "no guard can test what it needs";
    if (!is_worth || (chosen->count > first && inner >= own->gain))
        return inner;
    chosen->count = first;
    LIST_PUSH(h->p->memory, *chosen, own);
    return own->gain;
}

static unsigned growth_of(const plan *some)
{
    return some->root->size + some->guard_size;
}

/* The most gain for each added instruction first, and else in the order of the function. */
static int by_merit(const void *left, const void *right)
{
    const plan *a = *(plan *const *)left, *b = *(plan *const *)right;
    i128 lead = (i128)a->gain * growth_of(b) - (i128)b->gain * growth_of(a);
    return (lead ? lead > 0 : a->root->loop->header->first < b->root->loop->header->first) ? -1 : 1;
}

static void propose(hoisting *h, plan *some)
{
    pass *p = h->p;
    change c = {RULE_HOIST, plan_statement(some), version_make, .detail = some};
    some->is_chosen = pass_propose(p, c, pass_is_watched(p) ? tell_plan(h, some) : NULL);
    if (!some->is_chosen)
        some->root->refusal = "the limit on changes is reached";
    for (unsigned i = 0; some->is_chosen && !p->session->options.verify && i < some->checks.count; i++) {
        const loop_check *check = &some->checks.item[i];
        if (check->kind && is_hoisted(check))
            account_for_hoisting(p, check->wish.block->ir, check->stmt);
    }
}

static void propose_best(hoisting *h, plan_list *chosen)
{
    unsigned room = (FREE_GROWTH + h->size) * (h->is_aggressive ? AGGRESSIVE_GROWTH : 1);
    if (chosen->count > 1)
        qsort(chosen->item, chosen->count, sizeof(plan *), by_merit);
    for (unsigned i = 0; i < chosen->count; i++) {
        plan *next = chosen->item[i];
        if (!plan_is_still_needed(next))
            continue;
        if (growth_of(next) > room) {
            next->root->refusal = "the function would grow too much";
            continue;
        }
        room -= growth_of(next);
        propose(h, next);
    }
}

static void make_removal(pass *p, const change *c)
{
    version_settle(p, c->detail);
}

static void propose_removal(pass *p, const loop_check *check)
{
    const wish *own = &check->wish;
    const char *text = pass_is_watched(p)
                           ? arena_format(p->memory, "%s check removed: %s in every round", check->kind,
                                          describe_outcome(p->r, own->test, own->truth))
                           : NULL;
    ir_check whole;
    ir_branch branch;
    if (!pass_propose(p, (change){RULE_CHECK, check->stmt, make_removal, .detail = check}, text))
        return;
    if (check->is_branch) {
        ir_branch_of(p->fn, own->block->ir, &branch);
        account_for_fold(p, arc_of(p->r, own->truth ? branch.if_false : branch.if_true));
    } else if (ir_check_of(p->fn, check->stmt, &whole) && !p->session->options.verify) {
        account_for_statement(p, point_before(own->block, check->stmt), &whole, own->test, true);
    }
}

/* A check that needs no premise goes from both versions. */
static void propose_removals(hoisting *h, const survey *loop)
{
    for (unsigned i = 0; i < loop->checks.count; i++)
        if (loop->checks.item[i].is_proved)
            propose_removal(h->p, &loop->checks.item[i]);
    for (unsigned i = 0; i < loop->children.count; i++)
        propose_removals(h, loop->children.item[i]);
}

static void drop_plans(survey *loop)
{
    plan_drop(loop->plan);
    for (unsigned i = 0; i < loop->children.count; i++)
        drop_plans(loop->children.item[i]);
}

/* A check that goes may have been the last use of another's result. */
static void hold_checks(pass *p)
{
    for (unsigned i = 0; i < p->block_count; i++)
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(p->blocks[i], stmt));)
            if (ir_is_droppable_check(p->fn, stmt))
                edit_hold_check(p->fn, stmt, false);
}

static void make_changes(pass *p)
{
    bool verifies = p->session->options.verify;
    if (p->changes.count)
        hold_checks(p);
    for (unsigned i = 0; i < p->changes.count; i++)
        p->changes.item[i].make(p, &p->changes.item[i]);
    for (unsigned i = 0; verifies && i < p->changes.count; i++)
        if (p->changes.item[i].rule == RULE_HOIST)
            version_verify(p, p->changes.item[i].detail);
    edit_finish_versions(p->fn);
    for (unsigned i = 0; !verifies && i < p->changes.count; i++)
        if (p->changes.item[i].rule == RULE_HOIST)
            version_lighten(p, p->changes.item[i].detail);
    if (p->changes.count)
        edit_isolate_ranges(p->fn);
}

static void hoist_all(hoisting *h)
{
    pass *p = h->p;
    plan_list chosen = {0};
    survey_loops(h);
    for (unsigned i = 0; i < h->outermost.count; i++)
        choose(h, h->outermost.item[i], &chosen);
    for (unsigned i = 0; i < h->outermost.count; i++)
        propose_removals(h, h->outermost.item[i]);
    propose_best(h, &chosen);
    for (unsigned i = 0; pass_is_watched(p) && i < h->outermost.count; i++)
        tell_misses(h, h->outermost.item[i]);
    dump_budgets(p);
    make_changes(p);
    for (unsigned i = 0; i < h->outermost.count; i++)
        drop_plans(h->outermost.item[i]);
}

static bool is_wanted(const session *s, ir_function *fn)
{
    if (s->options.hoist == MODE_OFF || s->options.disabled[RULE_HOIST] || s->changes == s->options.limit ||
        ir_checks_accesses() || ir_has_transactions(fn))
        return false;
    return (s->options.hoist == MODE_AGGRESSIVE || ir_function_wants_speed(fn)) && has_check_in_loop(s, fn);
}

void hoist_run(session *s, ir_function *fn)
{
    if (!is_wanted(s, fn) || !edit_prepare_versions(fn))
        return;
    pass p = {.session = s, .stage = STAGE_MAIN, .fn = fn, .pool = session_pool(s)};
    /* Checked arithmetic is taken to wrap: that it does not is what a guard has to show. */
    p.r = prover_open(fn, p.pool, &(ranger_setup){.budgets = s->options.budgets, .outside = *s->outside});
    p.memory = ranger_memory(p.r);
    p.block_count = ir_blocks_in_order(fn, p.memory, &p.blocks);
    hoisting h = {&p, nest_open(p.r, p.blocks, p.block_count, is_failure_edge, s),
                  s->options.hoist == MODE_AGGRESSIVE};
    hoist_all(&h);
    ranger_close(p.r);
}
