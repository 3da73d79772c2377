/* Carries a plan out: copies the loop, computes the guard, and takes the checks out of the version behind it.
   Under `verify` that version keeps them, and tests that none is about to fail. */
#include "hoist/plan.h"

#include "explain/verify.h"
#include "host/memory.h"

typedef struct {
    pass *p;
    const plan *plan;
    edit_guard guard;
    map values;
} writer;

static ir_value emit(writer *w, node *n);

static ir_value emit_as(writer *w, node *n, int_type type)
{
    return edit_convert(&w->guard.at, emit(w, n), type);
}

static ir_value emit_load(writer *w, const ahead_load *load)
{
    ir_value *names = ARENA_ARRAY(w->p->memory, ir_value, load->names.count);
    for (unsigned i = 0; i < load->names.count; i++)
        names[i] = emit(w, load->names.item[i]);
    return edit_guard_load(&w->guard, load->stmt, names);
}

/* What could overflow is done unsigned. */
static ir_value emit_operation(writer *w, node *n)
{
    operation op = n->op;
    bool may_overflow = node_is(n, OP_ADD) || node_is(n, OP_SUB) || node_is(n, OP_MUL) ||
                        node_is(n, OP_NEGATE) || node_is(n, OP_SHIFT_LEFT);
    op.type.is_signed &= !may_overflow;
    ir_value operands[MAX_OPERANDS];
    for (unsigned i = 0; i < n->arity; i++) {
        node *operand = node_operand(w->p->r, n, i);
        operands[i] = emit_as(w, operand,
                              may_overflow && !(i && node_is(n, OP_SHIFT_LEFT)) ? op.type : operand->op.type);
    }
    return edit_convert(&w->guard.at, edit_compute(&w->guard.at, op, operands), n->op.type);
}

static ir_value emit(writer *w, node *n)
{
    if (n->kind == IR_CONSTANT)
        return edit_constant(n->op.type, range_min(n->recorded));
    if (n->value)
        return n->value;
    ir_value *known = map_get(&w->values, w->p->memory, n, NULL, sizeof *known);
    const ahead_load *load = region_load_of(w->plan->region, n);
    if (!*known)
        *known = load ? emit_load(w, load) : emit_operation(w, n);
    return *known;
}

static void emit_step(writer *w, guard_step step)
{
    node *test = step.test;
    if (test->value || !node_is_comparison(test)) {
        edit_guard_test(&w->guard, step.truth ? OP_NE : OP_EQ, emit_as(w, test, test->op.type),
                        edit_constant(test->op.type, number_of(0)));
        return;
    }
    node *a = node_operand(w->p->r, test, 0), *b = node_operand(w->p->r, test, 1);
    ir_value first = emit_as(w, a, a->op.type), second = emit_as(w, b, a->op.type);
    edit_guard_test(&w->guard, op_comparison(op_ordering(test->op.code) ^ (step.truth ? 0 : ORDER_ANY)),
                    first, second);
}

static void remove_check(pass *p, const loop_check *check)
{
    if (check->is_branch)
        edit_fold_branch(p->fn, check->stmt, check->wish.truth);
    else
        edit_remove_check(p->fn, check->stmt);
}

static void verify_check(pass *p, const loop_check *check)
{
    node *test = check->wish.test;
    verify_before(p, &(change){.stmt = check->stmt,
                               .subject = test,
                               .holds = pool_single(p->pool, test->op.type, number_of(check->wish.truth))});
}

void version_settle(pass *p, const loop_check *check)
{
    (p->session->options.verify ? verify_check : remove_check)(p, check);
}

static void verify_reuse(pass *p, node *load, ir_value loaded)
{
    node *ahead = node_blank(p->r, IR_OPAQUE, load->op.type, point_of(load));
    ahead->value = loaded;
    verify_replacement(p, &(change){.stmt = load->stmt, .subject = load, .replacement = ahead});
}

static void put_off(writer *w)
{
    const guard *ahead = &w->plan->guard;
    edit_wait *waits = ARENA_ARRAY(w->p->memory, edit_wait, ahead->waits.count);
    unsigned count = 0;
    for (unsigned i = 0; i < ahead->waits.count; i++)
        if (ahead->waits.item[i].loads & ahead->awaited)
            waits[count++] =
                (edit_wait){ahead->waits.item[i].block->ir, ahead->waits.item[i].loads & ahead->awaited};
    edit_put_guard_off(&w->guard, waits, count, ahead->awaited);
}

void version_make(pass *p, const change *c)
{
    plan *chosen = (plan *)c->detail;
    const guard *ahead = &chosen->guard;
    writer w = {
        p, chosen,
        edit_version_loop(p->fn, chosen->root->loop->header->ir, c->stmt, chosen->shape == GUARD_WHOLE)};
    if (chosen->shape == GUARD_WAITING)
        put_off(&w);
    for (unsigned i = 0; i < ahead->steps.count; i++)
        emit_step(&w, ahead->steps.item[i]);
    if (ahead->rounds)
        edit_hand_over(&w.guard, emit_as(&w, ahead->rounds, type_of(ir_pointer_bits(), false)));
    chosen->loaded = ARENA_ARRAY(p->memory, ir_value, ahead->reuses.count);
    for (unsigned i = 0; i < ahead->reuses.count; i++)
        chosen->loaded[i] = emit(&w, ahead->reuses.item[i].ahead);
}

void version_verify(pass *p, const plan *chosen)
{
    for (unsigned i = 0; i < chosen->guard.reuses.count; i++)
        verify_reuse(p, chosen->guard.reuses.item[i].load, chosen->loaded[i]);
    for (unsigned i = 0; i < chosen->checks.count; i++)
        if (is_hoisted(&chosen->checks.item[i]))
            verify_check(p, &chosen->checks.item[i]);
}

void version_lighten(pass *p, const plan *chosen)
{
    for (unsigned i = 0; i < chosen->guard.reuses.count; i++) {
        ir_value name = chosen->guard.reuses.item[i].load->value;
        edit_cursor at = edit_begin_redefine(p->fn, name);
        edit_redefine(&at, name, chosen->loaded[i]);
    }
    for (unsigned i = 0; i < chosen->checks.count; i++)
        if (is_hoisted(&chosen->checks.item[i]))
            remove_check(p, &chosen->checks.item[i]);
}
