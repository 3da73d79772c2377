/* The global cache, which holds each value's range at its definition, and the queries built on it. */
#include "ranger/calls.h"
#include "ranger/correlate.h"
#include "ranger/entry.h"
#include "ranger/gori.h"
#include "ranger/loop.h"
#include "ranger/outcomes.h"
#include "ranger/state.h"

enum {
    /* How far up a value's operands are looked at again at a later point; those beyond keep the range that
       they had. */
    RECOMPUTE_DEPTH = 4,
    /* From this depth on, chains of definitions are followed without recursion, to spare the stack. */
    PREFILL_DEPTH = 24,
};

ranger *ranger_open(ir_function *fn, range_pool *pool, const ranger_setup *setup)
{
    arena memory = {0};
    ranger *r = ARENA_NEW(&memory, ranger);
    graph_setup reading = {setup->trusts_checks, sizeof(node_notes), sizeof(block_notes)};
    *r = (ranger){.graph = {fn, pool, reading, memory}, .setup = *setup, .epoch = 1};
    return r;
}

void ranger_set_prover(ranger *r, ranger_prover prover)
{
    r->prover = prover;
}

void ranger_close(ranger *r)
{
    arena memory = r->graph.memory;
    arena_release(&memory);
}

const ranger_setup *ranger_setup_of(const ranger *r)
{
    return &r->setup;
}

void *ranger_prover_state(const ranger *r)
{
    return r->prover.state;
}

const ranger_work *ranger_work_done(ranger *r)
{
    r->work.values = r->graph.values_read;
    r->work.blocks = r->graph.blocks_read;
    return &r->work;
}

bool over_budget(ranger *r, budget_kind kind, unsigned used)
{
    if (used < r->setup.budgets.limit[kind])
        return false;
    r->work.exhausted[kind]++;
    return true;
}

op_call call_at(ranger *r, node *n, point at)
{
    op_call call = {.op = n->op};
    for (unsigned i = 0; i < n->arity; i++)
        call.operand[i] = range_at(r, node_operand(r, n, i), at);
    return call;
}

const range *phi_join(ranger *r, node *phi, bool back_edges)
{
    arc *arcs = block_arcs(r, phi->block);
    const range *joined = pool_empty(r->graph.pool, phi->op.type), *limit = node_recorded(r, phi);
    for (unsigned i = 0; i < phi->block->arc_count && joined != limit; i++)
        if (arcs[i].is_back == back_edges && !arcs[i].is_dead) {
            const range *argument = range_on_arc(r, phi_argument(r, phi, &arcs[i]), &arcs[i]);
            joined = pool_join(r->graph.pool, joined, pool_meet(r->graph.pool, argument, limit));
        }
    return joined;
}

/* A select's arms, each under the outcome of the condition that chooses it. */
static const range *selected(ranger *r, node *n, op_call call, point at)
{
    node *test = node_operand(r, n, 0);
    for (unsigned i = 1; i < 3; i++) {
        const range *solved =
            gori_solve(r, node_operand(r, n, i), test, pool_truth(r->graph.pool, test->op.type, i == 1), at);
        solved = solved ? pool_meet(r->graph.pool, call.operand[i], solved) : NULL;
        if (solved && !range_is_empty(solved))
            call.operand[i] = solved;
    }
    return pool_forward(r->graph.pool, &call);
}

/* The nonzero constant k if the second operand is the first % k, else null. */
static const range *modulus_between(ranger *r, node *n)
{
    node *rest = node_operand(r, n, 1);
    if (!node_is(rest, OP_REM) || node_operand(r, rest, 0) != node_operand(r, n, 0) ||
        node_operand(r, rest, 1)->kind != IR_CONSTANT || !type_equal(rest->op.type, n->op.type))
        return NULL;
    const range *k = node_operand(r, rest, 1)->recorded;
    return range_contains_zero(k) ? NULL : k;
}

/* As much as the operation's row can use of how its operands are linked. */
static op_link link_at(ranger *r, node *n, unsigned wanted, point at)
{
    node *a = node_operand(r, n, 0), *b = node_operand(r, n, 1);
    op_link link = {a == b ? ORDER_EQ : ORDER_ANY, wanted & LINK_MODULUS ? modulus_between(r, n) : NULL};
    if (wanted & LINK_ORDER && !link.modulus)
        link.order = gori_ordering(r, a, b, at);
    return link;
}

static const range *apply(ranger *r, node *n, const op_call *call, point at)
{
    if (node_is(n, OP_SELECT))
        return selected(r, n, *call, at);
    unsigned wanted = op_links_used(n->op.code);
    return wanted ? pool_forward_linked(r->graph.pool, call, link_at(r, n, wanted, at))
                  : pool_forward(r->graph.pool, call);
}

/* What follows from the function's own statements, and from the effects of its calls. */
static const range *evaluate_inside(ranger *r, node *n)
{
    if (n->kind == IR_PHI)
        return phi_join(r, n, false);
    if (is_library_result(r, n))
        return library_result_range(r, n);
    if (!n->arity)
        return n->has_ways ? outcome_range(r, n, NULL) : NULL;
    op_call call = call_at(r, n, point_of(n));
    for (unsigned i = 0; i < n->arity; i++)
        notes_of(n)->input[i] = call.operand[i];
    return apply(r, n, &call, point_of(n));
}

static const range *evaluate(ranger *r, node *n)
{
    const outside_facts *outside = &r->setup.outside;
    const range *inside = evaluate_inside(r, n), *told = NULL;
    if (n->kind != IR_PHI && n->kind != IR_OPERATION && n->is_name && n->value && outside->value)
        told = outside->value(outside->context, r, n);
    return inside && told ? pool_meet(r->graph.pool, inside, told) : inside ? inside : told;
}

static bool is_cached(const ranger *r, const node *n)
{
    const cached *slot = &notes_of(n)->global;
    return n->kind == IR_CONSTANT || (slot->value && (!slot->epoch || slot->epoch == r->epoch));
}

static const range *compute(ranger *r, node *n)
{
    const range *recorded = node_recorded(r, n);
    if (n->kind == IR_PHI && block_is_header(r, n->block))
        return loop_phi_range(r, n);
    bool was_tentative = cache_begin(r, &notes_of(n)->global, recorded);
    const range *found = evaluate(r, n);
    return cache_finish(r, &notes_of(n)->global, found ? pool_meet(r->graph.pool, found, recorded) : recorded,
                        was_tentative);
}

static void wait_for(ranger *r, node *n, unsigned visit)
{
    if (!is_cached(r, n) && notes_of(n)->prefill != visit)
        LIST_PUSH(&r->graph.memory, r->waiting, n);
}

/* Computes what the value is defined from, farthest first, with a stack of its own. */
static void prefill(ranger *r, node *root)
{
    unsigned base = r->waiting.count, visit = ++r->prefill;
    bool was_tentative = r->tentative;
    LIST_PUSH(&r->graph.memory, r->waiting, root);
    while (r->waiting.count > base) {
        node *n = r->waiting.item[r->waiting.count - 1];
        if (notes_of(n)->prefill == visit || is_cached(r, n)) {
            r->waiting.count--;
            if (n != root && !is_cached(r, n))
                compute(r, n);
            continue;
        }
        notes_of(n)->prefill = visit;
        for (unsigned i = 0; i < n->arity; i++)
            wait_for(r, node_operand(r, n, i), visit);
        arc *arcs = n->kind == IR_PHI ? block_arcs(r, n->block) : NULL;
        for (unsigned i = 0; arcs && i < n->block->arc_count; i++)
            if (!arcs[i].is_back && !arcs[i].is_dead)
                wait_for(r, phi_argument(r, n, &arcs[i]), visit);
    }
    r->tentative = was_tentative;
}

const range *range_of_definition(ranger *r, node *n)
{
    const range *known = n->kind == IR_CONSTANT ? n->recorded : cache_recall(r, &notes_of(n)->global);
    if (known)
        return known;
    if (over_budget(r, BUDGET_DEPTH, r->depth))
        return node_recorded(r, n);
    if (r->depth >= PREFILL_DEPTH) {
        prefill(r, n);
        if (is_cached(r, n))
            return cache_recall(r, &notes_of(n)->global);
    }
    return compute(r, n);
}

static const range *recomputed(ranger *r, node *n, point at, unsigned depth)
{
    if (n->kind == IR_CONSTANT)
        return n->recorded;
    const range *known = refined_range(r, n, at), *again = NULL;
    if (!depth || range_is_single(known))
        return known;
    if (n->kind == IR_PHI) {
        again = correlated_phi(r, n, at);
    } else if (n->has_ways) {
        again = outcome_range(r, n, &at);
    } else if (n->arity &&
               (n->block != at.block || at.arc || block_notes_of(at.block)->has_assertions || !n->stmt)) {
        op_call call = {.op = n->op};
        bool improved = false;
        for (unsigned i = 0; i < n->arity; i++) {
            call.operand[i] = recomputed(r, node_operand(r, n, i), at, depth - n->is_name);
            improved |= call.operand[i] != notes_of(n)->input[i];
        }
        if (node_is(n, OP_SUB) && n->block != at.block)
            again = apply(r, n, &call, at);
        else if (improved)
            again = pool_forward(r->graph.pool, &call);
    }
    return again ? pool_meet(r->graph.pool, known, again) : known;
}

const range *range_at(ranger *r, node *n, point at)
{
    if (at.arc && at.arc->is_dead)
        return pool_empty(r->graph.pool, n->op.type);
    return recomputed(r, n, at, RECOMPUTE_DEPTH);
}

void ranger_learn(ranger *r, node *n, const range *holds)
{
    n->recorded = pool_meet(r->graph.pool, range_of_definition(r, n), holds);
    notes_of(n)->global = (cached){n->recorded, 0};
}
