#include "ranger/state.h"

#include <stdlib.h>

static node *place(ranger *r, node *n, ir_kind kind, operation op, point at)
{
    n->id = ++r->node_count;
    n->kind = (uint8_t)kind;
    n->op = op;
    n->arity = kind == IR_OPERATION ? (uint8_t)op_arity(op.code) : 0;
    n->block = at.block;
    n->stmt = at.stmt;
    return n;
}

static point function_entry(ranger *r)
{
    if (!r->entry)
        r->entry = block_of(r, ir_entry_block(r->fn));
    return point_entry(r->entry);
}

static node *make_constant(ranger *r, node *n, number value)
{
    n->recorded = n->global.value = pool_single(r->pool, n->op.type, value);
    return n;
}

node *node_blank(ranger *r, ir_kind kind, int_type type, point at)
{
    return place(r, ARENA_NEW(&r->memory, node), kind, (operation){.type = type}, at);
}

node *node_constant(ranger *r, int_type type, number value)
{
    return make_constant(r, node_blank(r, IR_CONSTANT, type, function_entry(r)), value);
}

node *node_operation(ranger *r, operation op, node *first, node *second, point at)
{
    node *n = place(r, ARENA_NEW(&r->memory, node), IR_OPERATION, op, at);
    n->operand[0].node = first;
    n->operand[1].node = second;
    n->has_operands = true;
    return n;
}

node *node_comparison(ranger *r, op_code code, node *first, node *second, point at)
{
    return node_operation(r, (operation){.code = (uint8_t)code, .type = type_of(1, false)}, first, second,
                          at);
}

node *node_converted(ranger *r, node *n, int_type type, point at)
{
    if (type_equal(n->op.type, type))
        return n;
    if (n->kind == IR_CONSTANT)
        return node_constant(r, type, number_from_bits(type, range_min(n->recorded).low));
    return node_operation(r, (operation){.code = OP_CONVERT, .type = type}, n, NULL, at);
}

static void doubt(operation *op)
{
    op_code code = op->code;
    op->wraps |= code == OP_ADD || code == OP_SUB || code == OP_MUL || code == OP_NEGATE || code == OP_ABS;
    op->lenient |= code == OP_SHIFT_LEFT || code == OP_SHIFT_RIGHT || code == OP_ROTATE_LEFT ||
                   code == OP_ROTATE_RIGHT || code == OP_CLZ || code == OP_CTZ;
}

node *node_of(ranger *r, ir_value value, point at)
{
    node *n = map_find(&r->nodes, value, NULL);
    ir_definition def;
    if (n || !ir_define(r->fn, value, &def))
        return n;
    r->work.values++;
    bool is_expression = def.kind == IR_OPERATION && !def.is_name;
    n = is_expression ? ARENA_NEW(&r->memory, node) : map_add(&r->nodes, &r->memory, value, NULL, sizeof *n);
    if (!is_expression)
        at = def.block ? point_before(block_of(r, def.block), def.stmt) : function_entry(r);
    if (def.is_checked && r->setup.trusts_checks) {
        def.op.wraps = false;
        r->work.has_used_stop = true;
    } else if (def.kind == IR_OPERATION && r->setup.doubts_overflow) {
        doubt(&def.op);
    }
    place(r, n, def.kind, def.op, at);
    n->value = value;
    n->is_name = def.is_name;
    n->is_pointer = def.is_pointer;
    for (unsigned i = 0; i < n->arity; i++)
        n->operand[i].unread = def.operand[i];
    return def.kind == IR_CONSTANT ? make_constant(r, n, def.constant) : n;
}

void node_read_operands(ranger *r, node *n)
{
    for (unsigned i = 0; i < n->arity; i++)
        n->operand[i].node = node_of(r, n->operand[i].unread, point_of(n));
    /* An offset is unsigned in the IR and signed in meaning. */
    if (node_is(n, OP_POINTER_PLUS) || node_is(n, OP_OBJECT_PLUS))
        n->operand[1].node =
            node_converted(r, n->operand[1].node, type_of(n->op.type.bits, true), point_of(n));
    n->has_operands = true;
}

node *phi_argument(ranger *r, node *phi, const arc *a)
{
    return node_of(r, ir_phi_argument(phi->stmt, a->index), point_entry(a->from));
}

static const range *recorded_range(ranger *r, int_type type, const ir_recorded *known)
{
    const range *all = pool_full(r->pool, type);
    if (known->has_bounds && known->bounds_excluded)
        all = pool_join(r->pool, pool_between(r->pool, type, type_min(type), number_offset(known->low, -1)),
                        pool_between(r->pool, type, number_offset(known->high, 1), type_max(type)));
    else if (known->has_bounds)
        all = pool_between(r->pool, type, known->low, known->high);
    if (known->nonzero)
        all = pool_meet(r->pool, all, pool_nonzero(r->pool, type));
    known_bits bits = bits_within(known->bits, type_mask(type));
    if (bits.zeros & ~all->bits.zeros || bits.ones & ~all->bits.ones) {
        range masked = range_from_bits(type, bits);
        all = pool_meet(r->pool, all, pool_intern(r->pool, &masked));
    }
    return range_is_empty(all) ? pool_full(r->pool, type) : all;
}

const range *node_recorded(ranger *r, node *n)
{
    ir_recorded known;
    if (n->recorded)
        return n->recorded;
    bool is_computed = n->kind == IR_PHI || (n->arity && !node_is(n, OP_STRLEN));
    bool is_doubted = !n->is_pointer && is_computed && r->setup.doubts_overflow;
    n->recorded = n->value && !is_doubted && ir_recall(r->fn, n->value, &known)
                      ? recorded_range(r, n->op.type, &known)
                      : pool_full(r->pool, n->op.type);
    return n->recorded;
}

bool runs_before(ranger *r, const block *b, ir_stmt stmt, point at)
{
    if (b != at.block)
        return dominates(b, at.block);
    return at.at_exit || !stmt || (at.stmt && at.stmt != stmt && ir_precedes(r->fn, stmt, at.stmt));
}

block *block_of(ranger *r, ir_block ir)
{
    block *b = map_find(&r->blocks, ir, NULL);
    if (b)
        return b;
    ir_block_info info = ir_block_of(r->fn, ir);
    b = map_add(&r->blocks, &r->memory, ir, NULL, sizeof *b);
    b->ir = ir;
    b->first = info.first;
    b->last = info.last;
    b->dominator = info.dominator;
    b->arc_count = info.predecessor_count;
    r->work.blocks++;
    return b;
}

arc *block_arcs(ranger *r, block *b)
{
    if (b->arcs || !b->arc_count)
        return b->arcs;
    b->arcs = ARENA_ARRAY(&r->memory, arc, b->arc_count);
    for (unsigned i = 0; i < b->arc_count; i++) {
        ir_edge edge = ir_predecessor(b->ir, i);
        block *from = block_of(r, ir_edge_of(edge).from);
        b->arcs[i] = (arc){.ir = edge, .from = from, .to = b, .index = i, .is_back = dominates(b, from)};
        b->is_header |= b->arcs[i].is_back;
    }
    return b->arcs;
}

bool block_is_header(ranger *r, block *b)
{
    block_arcs(r, b);
    return b->is_header;
}

arc *block_only_entry(ranger *r, block *b)
{
    arc *arcs = block_arcs(r, b), *only = NULL;
    for (unsigned i = 0; i < b->arc_count; i++)
        if (!arcs[i].is_back && !arcs[i].is_dead) {
            if (only)
                return NULL;
            only = &arcs[i];
        }
    return only;
}

static int by_first(const void *a, const void *b)
{
    return (*(block *const *)a)->first < (*(block *const *)b)->first ? -1 : 1;
}

block *block_child_toward(ranger *r, block *b, block *descendant)
{
    if (descendant->dominator == b->ir)
        return descendant;
    if (!b->children.count) {
        for (ir_block child = NULL; (child = ir_next_dominated(r->fn, b->ir, child));)
            LIST_PUSH(&r->memory, b->children, block_of(r, child));
        qsort(b->children.item, b->children.count, sizeof(block *), by_first);
    }
    unsigned low = 0, high = b->children.count;
    while (high - low > 1) {
        unsigned middle = (low + high) / 2;
        if (b->children.item[middle]->first <= descendant->first)
            low = middle;
        else
            high = middle;
    }
    return b->children.item[low];
}

arc *arc_of(ranger *r, ir_edge edge)
{
    ir_edge_info info = ir_edge_of(edge);
    return &block_arcs(r, block_of(r, info.to))[info.index];
}

static void add_taken(ranger *r, ir_edge edge, int_type type, number low, number high)
{
    arc *a = arc_of(r, edge);
    const range *values = pool_between(r->pool, type, low, high);
    a->taken = a->taken ? pool_join(r->pool, a->taken, values) : values;
}

static void read_cases(ranger *r, const ir_branch *branch, int_type type)
{
    number next = type_min(type);
    for (unsigned i = 0; i < branch->case_count; i++) {
        ir_case label = ir_case_of(r->fn, branch->stmt, i);
        if (number_less(next, label.low))
            add_taken(r, branch->if_false, type, next, number_offset(label.low, -1));
        add_taken(r, label.edge, type, label.low, label.high);
        next = number_offset(label.high, 1);
    }
    add_taken(r, branch->if_false, type, next, type_max(type));
}

node *block_branch(ranger *r, block *b)
{
    if (b->has_branch_read)
        return b->branch;
    b->has_branch_read = true;
    ir_branch branch;
    ir_branch_of(r->fn, b->ir, &branch);
    if (branch.kind == IR_JUMP)
        return NULL;
    point at = point_before(b, branch.stmt);
    b->branch = node_of(r, branch.operand[0], at);
    if (branch.kind == IR_SWITCH) {
        read_cases(r, &branch, b->branch->op.type);
        return b->branch;
    }
    b->branch = node_comparison(r, branch.comparison, b->branch, node_of(r, branch.operand[1], at), at);
    add_taken(r, branch.if_true, b->branch->op.type, number_of(1), number_of(1));
    add_taken(r, branch.if_false, b->branch->op.type, number_of(0), number_of(0));
    return b->branch;
}

const range *arc_taken(ranger *r, arc *a)
{
    block_branch(r, a->from);
    return a->taken;
}
