/* A condition is proved if no path reaches its MARKER_FAILS, and false if none reaches its MARKER_HOLDS. */
#include "explain/proofs.h"

#include "base/map.h"
#include "explain/describe.h"
#include "host/marker.h"
#include "memory/inquiry.h"
#include "prove/prove.h"
#include "range/real.h"
#include "ranger/gori.h"

#include <string.h>

typedef struct {
    const char *label;
    const range *values;
} operand;

/* One use of a macro in one place that it was inlined into, over all the copies that the compiler made. */
typedef struct request {
    marker first;
    bool can_hold, can_fail, is_shown;
    const range *shown; /* null for a type that has no range */
    LIST(operand) operands;
    struct request *same_line;
} request;

typedef struct {
    ir_function *fn;
    ranger *r;
    inquiry *inquiry; /* null if memory is not followed */
    arena *memory;
    ir_block *blocks;
    unsigned block_count;
    LIST(marker) starts;
    LIST(request *) requests;
    map lines;       /* to requests */
    map open_starts; /* those that lead to an error or a note */
    bool has_stray;  /* such an end whose start is not evident */
} proofs;

static void find_starts(proofs *p)
{
    marker m;
    for (unsigned i = 0; i < p->block_count; i++)
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(p->blocks[i], stmt));)
            if (marker_read(stmt, &m) && m.role == MARKER_START)
                LIST_PUSH(p->memory, p->starts, m);
}

/* The start of the innermost side branch that the block is on, or null. Its dominator has been asked. */
static const marker *branch_start(proofs *p, map *known, block *b)
{
    const marker **start = map_get(known, p->memory, b->ir, NULL, sizeof *start);
    const marker **inherited = map_find(known, b->dominator, NULL);
    if (inherited)
        *start = *inherited;
    ir_branch branch;
    ir_branch_of(p->fn, b->dominator, &branch);
    if (branch.kind != IR_CONDITION ||
        ir_edge_of(branch.comparison == OP_NE ? branch.if_true : branch.if_false).to != b->ir)
        return *start;
    marker m;
    ir_stmt tested = node_of(p->r, branch.operand[0], point_entry(b))->stmt;
    if (tested && marker_read(tested, &m) && m.role == MARKER_START) {
        marker *copy = ARENA_NEW(p->memory, marker);
        *copy = m;
        *start = copy;
    }
    return *start;
}

typedef struct {
    const marker *start;
    marker end; /* or else an operand: */
    ir_stmt before;
    ir_value value;
    const char *label;
} addition;

static void prepare(proofs *p)
{
    LIST(addition) additions = {0};
    map starts = {0};
    for (unsigned i = 0; i < p->block_count; i++) {
        block *b = block_of(p->r, p->blocks[i]);
        const marker *start = branch_start(p, &starts, b);
        marker m;
        for (ir_stmt stmt = NULL; start && (stmt = ir_next_stmt(b->ir, stmt));)
            if (marker_read(stmt, &m) && m.role != MARKER_START)
                LIST_PUSH(p->memory, additions, ((addition){start, m}));
        node *test = start ? block_branch(p->r, b) : NULL;
        operand_list list = test ? describe_list_operands(p->r, test) : (operand_list){0};
        for (unsigned n = 0; n < list.count; n++) {
            node *name = list.shown[n];
            bool is_temporary = name->kind == IR_PHI && name->op.type.bits == 1;
            if (name->is_name && !is_temporary && !(name->stmt && marker_read(name->stmt, &m)))
                LIST_PUSH(p->memory, additions,
                          ((addition){start, {0}, test->stmt, name->value, describe_value(p->r, name)}));
        }
    }
    for (unsigned i = 0; i < additions.count; i++) {
        const addition *a = &additions.item[i];
        if (a->end.stmt)
            marker_tie(a->start, &a->end);
        else
            marker_add_operand(a->start, a->before, a->value, a->label);
    }
}

static request *request_of(proofs *p, const marker *m)
{
    ir_position at = ir_position_of(m->stmt);
    request **first =
        map_get(&p->lines, p->memory, map_key(at.line), ir_scope_of(m->stmt), sizeof(request *));
    for (request *c = *first; c; c = c->same_line)
        if (ir_position_of(c->first.stmt).column == at.column && !strcmp(c->first.text, m->text))
            return c;
    request *c = ARENA_NEW(p->memory, request);
    *c = (request){.first = *m, .same_line = *first};
    LIST_PUSH(p->memory, p->requests, c);
    return *first = c;
}

static const range *joined(proofs *p, const range *so_far, const range *more)
{
    if (!so_far || !more || !type_equal(so_far->type, more->type))
        return so_far ? so_far : more;
    return pool_join(ranger_pool(p->r), so_far, more);
}

static void add_operand(proofs *p, request *c, const char *label, const range *values)
{
    for (unsigned i = 0; i < c->operands.count; i++)
        if (!strcmp(c->operands.item[i].label, label)) {
            c->operands.item[i].values = joined(p, c->operands.item[i].values, values);
            return;
        }
    LIST_PUSH(p->memory, c->operands, ((operand){label, values}));
}

static void keep_open(proofs *p, const marker *end, point at)
{
    ir_stmt stmt = end->start ? node_of(p->r, end->start, at)->stmt : NULL;
    marker start;
    if (stmt && marker_read(stmt, &start))
        map_get(&p->open_starts, p->memory, stmt, NULL, sizeof(bool));
    else
        p->has_stray = true;
}

static void reach(proofs *p, const marker *m, point at)
{
    request *c = request_of(p, m);
    node *value = m->value ? node_of(p->r, m->value, at) : NULL;
    /* A float is promoted on its way to the marker. */
    if (value && node_is(value, OP_FLOAT_RESIZE) && type_equal(value->op.type, binary64()))
        value = node_operand(p->r, value, 0);
    const range *values = !value       ? NULL
                          : p->inquiry ? inquiry_range(p->inquiry, value, at)
                                       : range_at(p->r, value, at);
    c->can_hold |= m->role == MARKER_HOLDS;
    c->can_fail |= m->role == MARKER_FAILS;
    c->is_shown |= m->role == MARKER_SHOW;
    if (m->role == MARKER_SHOW)
        c->shown = joined(p, c->shown, values);
    if (m->role == MARKER_OPERAND && values)
        add_operand(p, c, m->label, values);
    if (m->role == MARKER_FAILS || m->role == MARKER_SHOW)
        keep_open(p, m, at);
}

/* A `?:` or an inlined predicate gives its truth as a PHI, which is decided edge by edge. */
static bool is_never_by_edges(ranger *r, node *test, bool truth)
{
    node *phi = node_operand(r, test, 0), *constant = node_operand(r, test, 1);
    if (phi->kind != IR_PHI || phi->block != test->block || constant->kind != IR_CONSTANT ||
        block_is_header(r, phi->block))
        return false;
    arc *arcs = block_arcs(r, phi->block);
    for (unsigned i = 0; i < phi->block->arc_count; i++) {
        point at = point_on(&arcs[i]);
        node *incoming = node_comparison(r, test->op.code, phi_argument(r, phi, &arcs[i]), constant, at);
        incoming->op.floating = test->op.floating;
        if (!arcs[i].is_dead && !prove_never(r, incoming, truth, at, NULL))
            return false;
    }
    return true;
}

static bool is_never_taken(proofs *p, arc *a)
{
    ir_branch branch;
    ir_branch_of(p->fn, a->from->ir, &branch);
    node *test = block_branch(p->r, a->from);
    if (branch.kind == IR_SWITCH)
        return range_is_empty(range_on_arc(p->r, test, a));
    bool truth = a->ir == branch.if_true;
    return test && (prove_never(p->r, test, truth, point_of(test), NULL) || gori_floats_contradict(p->r, a) ||
                    is_never_by_edges(p->r, test, truth) ||
                    (p->inquiry && node_is_comparison(test) &&
                     inquiry_never(p->inquiry, test, truth, point_of(test), NULL)));
}

static void follow_paths(proofs *p)
{
    for (unsigned i = 0; i < p->block_count; i++) {
        block *b = block_of(p->r, p->blocks[i]);
        arc *arcs = block_arcs(p->r, b);
        for (unsigned n = 0; n < b->arc_count; n++)
            if (!arcs[n].is_back && (arcs[n].from->is_dead || is_never_taken(p, &arcs[n])))
                arc_rule_out(&arcs[n]);
        if (block_is_cut_off(p->r, b))
            continue;
        marker m;
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b->ir, stmt));)
            if (marker_read(stmt, &m))
                reach(p, &m, point_before(b, stmt));
    }
}

static void diagnose(proofs *p, const request *c)
{
    const char *text = c->first.text;
    if (c->is_shown)
        marker_diagnose(&c->first, false,
                        c->shown
                            ? arena_format(p->memory, "%s is in %s", text, describe_range(p->r, c->shown))
                            : arena_format(p->memory, "%s is no integer, pointer, float or double", text));
    if (!c->can_fail)
        return;
    text = arena_format(p->memory, c->can_hold ? "cannot prove '%s'" : "'%s' is false", text);
    for (unsigned i = 0; i < c->operands.count; i++)
        text = arena_format(p->memory, "%s%s %s is in %s", text, i ? ";" : ":", c->operands.item[i].label,
                            describe_range(p->r, c->operands.item[i].values));
    marker_diagnose(&c->first, true, text);
}

static void settle(proofs *p, proofs_step step)
{
    find_starts(p);
    if (step != PROOFS_DISCARD)
        follow_paths(p);
    for (unsigned i = 0; step == PROOFS_DECIDE && i < p->requests.count; i++)
        diagnose(p, p->requests.item[i]);
    for (unsigned i = 0; i < p->starts.count; i++)
        if (step != PROOFS_TRY || !(p->has_stray || map_find(&p->open_starts, p->starts.item[i].stmt, NULL)))
            marker_remove(p->fn, &p->starts.item[i]);
}

void proofs_run(session *s, ir_function *fn, proofs_step step)
{
    ranger_setup setup = {.budgets = s->options.budgets, .outside = *s->outside};
    proofs p = {.fn = fn, .r = prover_open(fn, session_pool(s), &setup)};
    prover_set_effort(p.r, EFFORT_HARD);
    p.memory = ranger_memory(p.r);
    p.inquiry = s->options.disabled[RULE_LOCATIONS] ? NULL : inquiry_open(p.r, s->effects);
    p.block_count = ir_blocks_in_order(fn, p.memory, &p.blocks);
    if (step == PROOFS_PREPARE)
        prepare(&p);
    else
        settle(&p, step);
    if (p.inquiry)
        inquiry_close(p.inquiry);
    ranger_close(p.r);
}
