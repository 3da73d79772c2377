/* Gathers the steps that might be done in fewer bits, and works out how many bits each must deliver. */
#include "narrow/narrow.h"

static narrowing *narrowing_of(pass *p)
{
    if (p->stage != STAGE_MAIN || p->session->options.narrow == MODE_OFF)
        return NULL;
    if (!p->narrowing) {
        p->narrowing = ARENA_NEW(p->memory, narrowing);
        *p->narrowing = (narrowing){p, host_target_facts(), p->session->options.narrow == MODE_AGGRESSIVE};
    }
    return p->narrowing;
}

/* A PHI by which a value leaves such a loop belongs to it. */
static block *vector_loop_of(narrowing *all, const node *value, block *b)
{
    block *header = narrow_vector_loop(all, b);
    if (header || value->kind != IR_PHI || value->block != b || block_is_header(all->p->r, b))
        return header;
    for (unsigned i = 0; !header && all->by_name.count && i < b->arc_count; i++) {
        const step *source = step_of(all, ir_phi_argument(value->stmt, i));
        header = source ? source->vector_loop : NULL;
    }
    return header;
}

/* The test that keeps ordinary code cheap: it asks for no range. */
static bool is_worth_a_look(narrowing *all, const node *value, block *b)
{
    unsigned bits = value->op.type.bits;
    if (value->is_pointer)
        return false;
    if (all->is_aggressive)
        return bits > 8;
    return bits > all->target.word_bits || (bits > PLAIN_BITS && vector_loop_of(all, value, b));
}

/* Converting an uninitialised name that a PHI only passed on would count as using it. */
static bool is_convertible(const node *n)
{
    return n && !n->is_pointer &&
           (n->kind == IR_CONSTANT || (n->is_name && (n->stmt || n->kind != IR_OPAQUE)));
}

static void add_step(narrowing *all, step_kind kind, node *subject, point at, node *const *input,
                     unsigned count)
{
    pass *p = all->p;
    if (kind != STEP_CAST &&
        !pass_allows(p, kind == STEP_DIVISION ? RULE_NARROW_DIVIDE : RULE_NARROW_ARITHMETIC))
        return;
    for (unsigned i = 0; i < count; i++)
        if (!is_convertible(input[i]))
            return;
    step *s = ARENA_NEW(p->memory, step);
    *s = (step){kind,  subject,
                at,    vector_loop_of(all, subject, at.block),
                count, ARENA_ARRAY(p->memory, node *, count)};
    for (unsigned i = 0; i < count; i++)
        s->input[i] = input[i];
    s->wide = s->narrow = kind == STEP_CAST ? subject->op.type : input[0]->op.type;
    s->chain = s;
    narrow_find_type(all, s);
    LIST_PUSH(p->memory, all->steps, s);
    if (kind == STEP_CAST || step_has_twin(s))
        *(step **)map_add(&all->by_name, p->memory, subject->value, NULL, sizeof s) = s;
}

/* A statement that can throw would stay beside its replacement. */
static bool is_replaceable(pass *p, const node *name)
{
    return edit_can_redefine(p->fn, name->value) && !edit_begin_redefine(p->fn, name->value).after;
}

static void note_operation(narrowing *all, node *name, step_kind kind, unsigned first, unsigned count)
{
    /* Half the result of an overflow builtin counts as an operation, but reads no integer. */
    if (!is_replaceable(all->p, name) || (kind != STEP_CAST && !ir_read_name(name->stmt, 0)))
        return;
    node *input[MAX_OPERANDS];
    for (unsigned i = 0; i < count; i++)
        input[i] = node_operand(all->p->r, name, first + i);
    add_step(all, kind, name, point_of(name), input, count);
}

static void note_phi(narrowing *all, node *phi)
{
    pass *p = all->p;
    if (!is_replaceable(p, phi))
        return;
    node **input = ARENA_ARRAY(p->memory, node *, phi->block->arc_count);
    for (unsigned i = 0; i < phi->block->arc_count; i++)
        input[i] = phi_argument(p->r, phi, &block_arcs(p->r, phi->block)[i]);
    add_step(all, STEP_MODULAR, phi, point_of(phi), input, phi->block->arc_count);
}

static void note_arithmetic(narrowing *all, node *name)
{
    bool can_trap = all->target.traps_on_overflow && name->op.type.is_signed;
    switch (name->op.code) {
    case OP_ADD:
    case OP_SUB:
    case OP_MUL:
    case OP_NEGATE:
        if (!can_trap)
            note_operation(all, name, STEP_MODULAR, 0, name->arity);
        break;
    case OP_AND:
    case OP_OR:
    case OP_XOR:
    case OP_NOT:
        note_operation(all, name, STEP_MODULAR, 0, name->arity);
        break;
    case OP_SHIFT_LEFT:
        note_operation(all, name, STEP_MODULAR, 0, 1);
        break;
    case OP_SELECT:
        if (node_operand(all->p->r, name, 0)->op.type.bits == 1)
            note_operation(all, name, STEP_MODULAR, 1, 2);
        break;
    case OP_ABS:
        if (!all->target.traps_on_overflow)
            note_operation(all, name, STEP_WHOLE, 0, 1);
        break;
    case OP_SHIFT_RIGHT:
        note_operation(all, name, STEP_WHOLE, 0, 1);
        break;
    case OP_MIN:
    case OP_MAX:
        note_operation(all, name, STEP_WHOLE, 0, 2);
        break;
    default:
        break;
    }
}

/* The other kinds of remainder can be negative when both operands are positive. */
static bool is_narrowable_division(const node *n)
{
    return node_is(n, OP_DIV) || node_is(n, OP_REM) || node_is(n, OP_DIV_FLOOR) || node_is(n, OP_REM_FLOOR) ||
           node_is(n, OP_DIV_CEIL) || node_is(n, OP_DIV_EXACT);
}

void narrow_note_name(pass *p, node *name)
{
    narrowing *all = narrowing_of(p);
    if (!all || name->is_pointer || (name->kind != IR_OPERATION && name->kind != IR_PHI))
        return;
    if (is_narrowable_division(name)) {
        note_operation(all, name, STEP_DIVISION, 0, 2);
    } else if (node_is(name, OP_CONVERT)) {
        node *source = node_operand(p->r, name, 0);
        /* Readers look through a cast, and an opaque name must not be kept alive any longer. */
        if (source->kind != IR_OPAQUE &&
            (step_of(all, source->value) || is_worth_a_look(all, name, name->block)))
            note_operation(all, name, STEP_CAST, 0, 1);
    } else if (node_is_comparison(name)) {
        if (is_worth_a_look(all, node_operand(p->r, name, 0), name->block))
            note_operation(all, name, STEP_WHOLE, 0, 2);
    } else if (is_worth_a_look(all, name, name->block)) {
        (name->kind == IR_PHI ? note_phi : note_arithmetic)(all, name);
    }
}

void narrow_note_statement(pass *p, block *b, ir_stmt stmt)
{
    narrowing *all = narrowing_of(p);
    ir_value source = all ? ir_float_source(stmt) : NULL;
    if (!source)
        return;
    point at = point_before(b, stmt);
    node *name = node_of(p->r, source, at);
    add_step(all, STEP_TO_FLOAT, name, at, &name, 1);
}

void narrow_note_branch(pass *p, block *b)
{
    narrowing *all = narrowing_of(p);
    node *test = all ? block_branch(p->r, b) : NULL;
    /* A switch's index has a value of its own. */
    if (!test || test->value || !node_is_comparison(test) ||
        !is_worth_a_look(all, node_operand(p->r, test, 0), b))
        return;
    ir_branch branch;
    ir_branch_of(p->fn, b->ir, &branch);
    if (arc_of(p->r, branch.if_true)->is_dead || arc_of(p->r, branch.if_false)->is_dead ||
        ir_is_unreachable(branch.if_true) || ir_is_unreachable(branch.if_false))
        return;
    node *input[] = {node_operand(p->r, test, 0), node_operand(p->r, test, 1)};
    add_step(all, STEP_BRANCH, test, point_of(test), input, 2);
}

/* Makes the step as wide as its readers need. */
static void meet_demand(step *s)
{
    unsigned needed = s->demand < s->most_bits ? s->demand : s->most_bits;
    while (s->narrow.bits < needed && step_is_narrower(s))
        s->narrow = 2 * s->narrow.bits < s->wide.bits ? type_of(2 * s->narrow.bits, false) : s->wide;
}

static void demand_of_outsiders(narrowing *all)
{
    for (unsigned i = 0; i < all->steps.count; i++) {
        const step *reader = all->steps.item[i];
        for (unsigned n = 0; n < reader->input_count; n++) {
            step *input = step_of(all, reader->input[n]->value);
            if (input)
                input->readers++;
        }
    }
    for (unsigned i = 0; i < all->steps.count; i++) {
        step *s = all->steps.item[i];
        if (step_of(all, s->subject->value) == s && s->readers < ir_use_count(s->subject->value))
            s->demand = s->wide.bits;
    }
}

/* Widths start at their least and only double, so each step is queued a few times at most. */
static void settle_widths(narrowing *all)
{
    LIST(step *) queue = {0};
    for (unsigned i = 0; i < all->steps.count; i++) {
        all->steps.item[i]->is_queued = true;
        LIST_PUSH(all->p->memory, queue, all->steps.item[i]);
    }
    while (queue.count) {
        step *s = queue.item[--queue.count];
        s->is_queued = false;
        meet_demand(s);
        for (unsigned i = 0; i < s->input_count; i++) {
            step *input = step_of(all, s->input[i]->value);
            if (!input || input->demand >= s->narrow.bits)
                continue;
            input->demand = s->narrow.bits;
            if (!input->is_queued)
                LIST_PUSH(all->p->memory, queue, input);
            input->is_queued = true;
        }
    }
}

void narrow_propose(pass *p)
{
    narrowing *all = p->narrowing;
    if (!all || !all->steps.count)
        return;
    demand_of_outsiders(all);
    settle_widths(all);
    narrow_choose(all);
    narrow_propose_chosen(all);
}
