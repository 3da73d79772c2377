/* Runs the function twice: first to learn which claims are only just true or only just false, and after
   asking about those, to test the answers. */
#include "audit.h"

#include "graph/contents.h"
#include "memory/inquiry.h"
#include "memory/summary.h"
#include "ranger/anchors.h"
#include "prove/prove.h"
#include "report.h"
#include "sample.h"

typedef enum {
    ASK_DEFINITION,
    ASK_RANGE,
    ASK_TRUTH,
    ASK_BRANCH,
    ASK_CHECK,
    ASK_ORDER,
    ASK_WITHIN
} query_kind;

typedef struct {
    query_kind kind;
    place where;
    ir_value a, b;
    bool is_reached;
    number least, most; /* of a - b */
} question;

/* The value is in the range, or else it compares with other + offset only in the accepted ways, or else the
   lemma holds. */
typedef struct {
    const question *asked;
    node *value, *other;
    const range *holds;
    i128 offset;
    ordering accepted;
    const linear *lemma;
} claim;

typedef struct {
    LIST(question *) questions;
    LIST(claim) claims;
    bool is_reached;
} agenda;

typedef struct {
    ir_function *fn;
    const audit_setup *setup;
    machine m;
    range_pool *pool;
    ranger *r;
    inquiry *inquiry;
    effect_store effects;
    agenda *at_place;
    LIST(question *) questions;
    const char *fault;
} auditor;

static bool is_available(ir_value v, place where)
{
    ir_block home = v->def.block;
    if (home != where.block || where.kind >= PLACE_AFTER)
        return !home || mock_dominates(home, where.block);
    return v->def.stmt->position < (where.kind == PLACE_ENTRY ? 1 : where.stmt->position);
}

/* Mostly a recent one. */
static ir_value any_name(const auditor *a, place where, ir_value except)
{
    ir_value found = a->fn->parameters.item[0];
    for (unsigned i = a->fn->values.count; i--;) {
        ir_value v = a->fn->values.item[i];
        if (v->def.is_name && v != except && is_available(v, where)) {
            found = v;
            if (!sample_below(v->def.op.type.bits == 1 ? 16 : 4))
                break;
        }
    }
    return found;
}

static place any_place(const auditor *a)
{
    ir_block b = a->fn->blocks.item[1 + sample_below(a->fn->blocks.count - 1)];
    place_kind kind = (place_kind)sample_below(PLACE_KINDS);
    if (kind == PLACE_EDGE) {
        ir_edge e = b->predecessors.item[sample_below(b->predecessors.count)];
        return (place){kind, e->info.from, NULL, e};
    }
    if (kind != PLACE_ENTRY && kind != PLACE_EXIT && b->stmts.count)
        return (place){PLACE_BEFORE, b, b->stmts.item[sample_below(b->stmts.count)], NULL};
    return (place){kind == PLACE_EXIT ? kind : PLACE_ENTRY, b, NULL, NULL};
}

static void plan(auditor *a, question q)
{
    question *kept = ARENA_NEW(&a->fn->memory, question);
    unsigned index = place_index(&a->m, q.where);
    *kept = q;
    LIST_PUSH(&a->fn->memory, a->questions, kept);
    if (q.kind >= ASK_ORDER)
        LIST_PUSH(&a->fn->memory, a->at_place[index].questions, kept);
    a->m.is_watched[index] = true;
}

static void plan_block(auditor *a, ir_block b)
{
    for (ir_value phi = b->first_phi; phi; phi = phi->next_phi)
        plan(a, (question){ASK_DEFINITION, {PLACE_ENTRY, b}, phi});
    for (unsigned i = 0; i < b->stmts.count; i++) {
        ir_stmt stmt = b->stmts.item[i];
        if (stmt->result)
            plan(a, (question){ASK_DEFINITION, {PLACE_AFTER, b, stmt}, stmt->result});
        if (stmt->is_check)
            plan(a, (question){ASK_CHECK, {PLACE_BEFORE, b, stmt}});
        if (stmt == b->branch.stmt && b->branch.kind == IR_CONDITION)
            plan(a, (question){ASK_BRANCH, {PLACE_BEFORE, b, stmt}});
    }
}

static void plan_questions(auditor *a)
{
    static const query_kind kinds[] = {ASK_RANGE, ASK_RANGE, ASK_TRUTH, ASK_WITHIN,
                                       ASK_ORDER, ASK_ORDER, ASK_ORDER, ASK_ORDER};
    for (unsigned n = 0; n < a->fn->blocks.count; n++)
        plan_block(a, a->fn->blocks.item[n]);
    for (unsigned n = 0; n < a->setup->questions; n++) {
        question q = {kinds[sample_below(sizeof kinds / sizeof *kinds)], any_place(a)};
        q.a = any_name(a, q.where, NULL);
        q.b = q.kind == ASK_ORDER ? any_name(a, q.where, q.a) : NULL;
        plan(a, q);
    }
    /* The passes ask in the order of the blocks; a plugin may ask in any. */
    for (unsigned n = sample_below(3) ? a->questions.count : 0; n > 1; n--) {
        question **drawn = &a->questions.item[sample_below(n)], *last = a->questions.item[n - 1];
        a->questions.item[n - 1] = *drawn;
        *drawn = last;
    }
}

static void observe(machine *m, unsigned index)
{
    agenda *here = &((auditor *)m->context)->at_place[index];
    for (unsigned i = 0; i < here->questions.count; i++) {
        question *q = here->questions.item[i];
        if (m->is_spoilt[q->a->number] || (q->b && m->is_spoilt[q->b->number]))
            continue;
        number x = number_sub(m->value[q->a->number], q->b ? m->value[q->b->number] : number_of(0));
        q->least = q->is_reached ? number_min(q->least, x) : x;
        q->most = q->is_reached ? number_max(q->most, x) : x;
        q->is_reached = true;
    }
    here->is_reached = true;
}

static point point_at(const auditor *a, place where)
{
    block *b = block_of(a->r, where.block);
    return where.kind == PLACE_EDGE   ? point_on(arc_of(a->r, where.edge))
           : where.kind == PLACE_EXIT ? point_exit(b)
                                      : point_before(b, where.stmt);
}

static agenda *agenda_of(const auditor *a, const question *q)
{
    return &a->at_place[place_index(&a->m, q->where)];
}

static void add_claim(auditor *a, claim c)
{
    if (c.holds && range_is_full(c.holds))
        return;
    agenda *here = agenda_of(a, c.asked);
    LIST_PUSH(&a->fn->memory, here->claims, c);
    a->setup->tally->ranges += here->is_reached && c.asked->kind <= ASK_RANGE;
    a->setup->tally->loads +=
        here->is_reached && c.asked->kind <= ASK_RANGE && c.holds && c.value->kind == IR_LOAD;
    a->setup->tally->lemmas += here->is_reached && c.lemma;
}

/* The run has no value for a location's name, or for a part of a callee. */
static bool speaks_of_memory(const linear *lemma)
{
    for (const term *t = lemma->term; t < lemma->term + lemma->count; t++)
        if (t->atom->is_conditional || (t->atom->is_name && !t->atom->value) ||
            (!t->atom->value && node_is(t->atom, OP_CONVERT) && t->atom->has_operands &&
             !t->atom->operand[0].node->value))
            return true;
    return false;
}

static void add_proof(auditor *a, claim c, const lemma_list *lemmas, bool ranges_suffice)
{
    add_claim(a, c);
    a->setup->tally->relations += agenda_of(a, c.asked)->is_reached && !ranges_suffice;
    for (unsigned i = 0; i < lemmas->count; i++)
        if (!speaks_of_memory(&lemmas->item[i]))
            add_claim(a, (claim){c.asked, .lemma = &lemmas->item[i]});
}

static const range *ask_truth(auditor *a, const question *q, node *n, point at)
{
    lemma_list lemmas = {0};
    bool truth = sample_below(2), is_proved;
    if (q->kind == ASK_CHECK || (q->kind == ASK_TRUTH && sample_below(2))) {
        is_proved = prove_never(a->r, n, !truth, at, &lemmas);
    } else {
        const ir_branch *branch = &q->where.block->branch;
        verdict outcome = a->inquiry && q->kind == ASK_BRANCH
                              ? inquiry_branch(a->inquiry, arc_of(a->r, branch->if_true),
                                               arc_of(a->r, branch->if_false), &lemmas)
                              : prove_truth(a->r, n, at, &lemmas);
        is_proved = outcome != VERDICT_OPEN;
        truth = outcome == VERDICT_TRUE;
    }
    if (!is_proved)
        return NULL;
    const range *holds =
        truth ? pool_nonzero(a->pool, n->op.type) : pool_single(a->pool, n->op.type, number_of(0));
    add_proof(a, (claim){q, n, .holds = holds}, &lemmas, range_is_subset(range_at(a->r, n, at), holds));
    return holds;
}

/* Whether the first runs have shown the claim already. */
static bool is_borne_out(const question *q, number offset, ordering accepted)
{
    ordering seen = (number_less(q->least, offset) ? ORDER_LT : 0) |
                    (number_less(offset, q->most) ? ORDER_GT : 0) |
                    (number_less(offset, q->least) || number_less(q->most, offset) ? 0 : ORDER_EQ);
    return !(seen & ~accepted);
}

static void ask_order(auditor *a, const question *q, point at, number offset, ordering accepted)
{
    lemma_list lemmas = {0};
    node *left = node_of(a->r, q->a, at), *right = node_of(a->r, q->b, at);
    if (bit_length(number_abs(offset).low) > 100 || offset.high > 0 || offset.high < -1 ||
        !prove_order(a->r, left, right, (i128)offset.low, accepted, at, &lemmas))
        return;
    const range *x = range_at(a->r, left, at), *y = range_at(a->r, right, at);
    bool ranges_suffice = range_is_empty(x) || range_is_empty(y) || left == right ||
                          !number_less(number_sub(range_min(x), range_max(y)), offset) ||
                          !number_less(offset, number_sub(range_max(x), range_min(y)));
    if (ranges_suffice && is_borne_out(q, offset, accepted))
        return;
    add_proof(a, (claim){q, left, right, NULL, (i128)offset.low, accepted}, &lemmas, ranges_suffice);
}

static void ask_within(auditor *a, const question *q, node *n, point at)
{
    lemma_list lemmas = {0};
    number low = sample_below(2) ? type_min(n->op.type) : number_offset(q->least, (int)sample_below(2));
    number high = sample_below(2) ? type_max(n->op.type) : number_offset(q->most, -(int)sample_below(2));
    const range *holds = pool_between(a->pool, n->op.type, low, high);
    if (prove_within(a->r, n, low, high, at, &lemmas))
        add_proof(a, (claim){q, n, .holds = holds}, &lemmas, range_is_subset(range_at(a->r, n, at), holds));
}

static void ask(auditor *a, const question *q)
{
    point at = point_at(a, q->where);
    node *n = q->a ? node_of(a->r, q->a, at) : NULL;
    const ir_branch *branch = &q->where.block->branch;
    const range *holds;
    switch (q->kind) {
    case ASK_DEFINITION:
        add_claim(a, (claim){q, n,
                             .holds = a->inquiry && n->kind == IR_LOAD ? inquiry_range(a->inquiry, n, at)
                                                                       : range_of_definition(a->r, n)});
        if (node_is_comparison(n) && (holds = ask_truth(a, q, n, at)))
            ranger_learn(a->r, n, holds);
        break;
    case ASK_RANGE:
        add_claim(
            a, (claim){q, n, .holds = a->inquiry ? inquiry_range(a->inquiry, n, at) : range_at(a->r, n, at)});
        break;
    case ASK_TRUTH:
        ask_truth(a, q, n, at);
        break;
    case ASK_BRANCH:
        if ((holds = ask_truth(a, q, block_branch(a->r, at.block), at)) && sample_below(4))
            arc_rule_out(arc_of(a->r, range_contains_zero(holds) ? branch->if_true : branch->if_false));
        break;
    case ASK_CHECK:
        ask_truth(a, q, check_test(a->r, &at.stmt->check, at), at);
        break;
    case ASK_WITHIN:
        ask_within(a, q, n, at);
        break;
    case ASK_ORDER:
        ask_order(a, q, at, q->least, ORDER_GT | (sample_below(2) ? ORDER_EQ : 0));
        ask_order(a, q, at, q->most, ORDER_LT | (sample_below(2) ? ORDER_EQ : 0));
        ask_order(a, q, at, number_of(sample_below(2) ? 0 : (int)sample_below(5) - 2), 1 + sample_below(6));
    }
}

static bool is_spoilt(const auditor *a, node *n)
{
    for (unsigned i = 0; !n->value && i < n->arity; i++)
        if (is_spoilt(a, node_operand(a->r, n, i)))
            return true;
    return n->value && a->m.is_spoilt[n->value->number];
}

/* False for a made-up operation that is undefined. */
static bool value_of(const auditor *a, node *n, number *out)
{
    number operands[MAX_OPERANDS];
    if (n->value || n->kind != IR_OPERATION) {
        *out = n->value        ? a->m.value[n->value->number]
               : is_counter(n) ? number_of(a->m.rounds[n->block->ir->number])
                               : range_min(n->recorded);
        return true;
    }
    for (unsigned i = 0; i < n->arity; i++)
        if (!value_of(a, node_operand(a->r, n, i), &operands[i]))
            return false;
    return op_evaluate(n->op, operands, out);
}

static const char *name_of(const auditor *a, const node *n)
{
    return n->value        ? arena_format(&a->fn->memory, "v%u", n->value->number)
           : is_counter(n) ? arena_format(&a->fn->memory, "rounds of b%u", n->block->ir->number)
                           : op_name(n->op.code);
}

static const char *lemma_fault(const auditor *a, const claim *c)
{
    const linear *sum = c->lemma;
    number total = number_of(sum->constant), x;
    bool is_computable = true;
    for (unsigned i = 0; i < sum->count && is_computable; i++) {
        node *atom = sum->term[i].atom;
        is_computable = (!atom->value || is_available(atom->value, c->asked->where)) && value_of(a, atom, &x);
        if (is_computable)
            total = number_add(total, number_mul(x, number_of(sum->term[i].factor)));
        a->setup->tally->counted_lemmas += is_counter(atom);
    }
    if (is_computable && !number_is_negative(total))
        return NULL;
    const char *text = arena_format(&a->fn->memory, "lemma %s", NUMBER_TEXT(number_of(sum->constant)));
    for (unsigned i = 0; i < sum->count; i++)
        text = arena_format(&a->fn->memory, "%s %+lld %s", text, (long long)sum->term[i].factor,
                            name_of(a, sum->term[i].atom));
    return arena_format(&a->fn->memory, "%s is %s", text, is_computable ? NUMBER_TEXT(total) : "undefined");
}

static const char *fault_of(const auditor *a, const claim *c)
{
    number x, y;
    if (c->lemma && a->setup->hoists_overflow)
        return NULL;
    if (!c->lemma && (is_spoilt(a, c->value) || (c->other && is_spoilt(a, c->other))))
        return NULL;
    if (c->lemma)
        return lemma_fault(a, c);
    value_of(a, c->value, &x);
    if (c->holds)
        return range_contains(c->holds, x)
                   ? NULL
                   : arena_format(&a->fn->memory, "%s is %s, claimed %s", name_of(a, c->value),
                                  NUMBER_TEXT(x), RANGE_TEXT(c->holds));
    value_of(a, c->other, &y);
    number moved = number_add(y, number_of(c->offset));
    if (c->accepted & (number_less(x, moved) ? ORDER_LT : number_equal(x, moved) ? ORDER_EQ : ORDER_GT))
        return NULL;
    return arena_format(&a->fn->memory, "claimed %s %s %s + %s of %s and %s", name_of(a, c->value),
                        op_name(op_comparison(c->accepted)), name_of(a, c->other),
                        NUMBER_TEXT(number_of(c->offset)), NUMBER_TEXT(x), NUMBER_TEXT(y));
}

static void test_claims(machine *m, unsigned index)
{
    static const char *const words[] = {"entering", "before statement", "after statement", "leaving",
                                        "on the edge to block"};
    auditor *a = m->context;
    const agenda *here = &a->at_place[index];
    for (unsigned i = 0; !a->fault && i < here->claims.count; i++) {
        const char *fault = fault_of(a, &here->claims.item[i]);
        if (!fault)
            continue;
        place where = here->claims.item[i].asked->where;
        unsigned detail = where.edge ? where.edge->info.to->number : where.stmt ? where.stmt->position : 0;
        a->fault = arena_format(&a->fn->memory, "b%u, %s %.0u: %s; inputs", where.block->number,
                                words[where.kind], detail, fault);
        for (unsigned n = 0; n < a->fn->parameters.count; n++)
            a->fault = arena_format(&a->fn->memory, "%s %s", a->fault,
                                    NUMBER_TEXT(m->value[a->fn->parameters.item[n]->number]));
    }
}

static void follow_memory(auditor *a)
{
    const ranger_setup *engine = &a->setup->engine;
    summarise(a->setup->callee, a->pool, engine, &a->effects, &a->fn->memory);
    a->setup->tally->effects += a->effects.by_function.count;
    if (a->setup->inquires)
        a->inquiry = inquiry_open(a->r, &a->effects);
    else
        contents_follow(a->r, locations_open(a->fn, &a->effects, ranger_memory(a->r)),
                        engine->budgets.limit[BUDGET_MEMORY]);
}

const char *audit(ir_function *fn, const audit_setup *setup)
{
    auditor a = {.fn = fn, .setup = setup, .pool = pool_open()};
    machine_open(&a.m, fn);
    if (setup->callee)
        machine_link(&a.m, setup->callee);
    a.m.keeps_overflow_checks = setup->engine.trusts_checks;
    a.m.hoists_overflow = setup->hoists_overflow;
    a.m.context = &a;
    a.at_place = ARENA_ARRAY(&fn->memory, agenda, a.m.place_count);
    sample_seed(setup->seed);
    plan_questions(&a);
    a.m.watch = observe;
    machine_run_all(&a.m, setup->seed);
    a.r = prover_open(fn, a.pool, &setup->engine);
    if (setup->callee)
        follow_memory(&a);
    for (unsigned i = 0; i < a.questions.count; i++)
        if (agenda_of(&a, a.questions.item[i])->is_reached || a.questions.item[i]->kind == ASK_BRANCH ||
            !sample_below(8))
            ask(&a, a.questions.item[i]);
    if (setup->tamper)
        setup->tamper(fn);
    a.m.watch = test_claims;
    for (unsigned i = 0; i < a.m.place_count; i++)
        a.m.is_watched[i] = a.at_place[i].claims.count;
    machine_run_all(&a.m, setup->seed);
    if (a.inquiry)
        inquiry_close(a.inquiry);
    ranger_close(a.r);
    pool_close(a.pool);
    return a.fault;
}
