#include "graph/graph.h"

#include "graph/contents.h"
#include "range/reals.h"

#include <stdlib.h>

static size_t node_size(graph *g)
{
    return sizeof(node) + g->setup.node_notes_size;
}

static node *new_node(graph *g)
{
    return arena_allocate(&g->memory, node_size(g));
}

static node *place(graph *g, node *n, ir_kind kind, operation op, point at)
{
    n->id = ++g->node_count;
    n->kind = (uint8_t)kind;
    n->op = op;
    n->arity = kind == IR_OPERATION ? (uint8_t)op_arity(op.code) : 0;
    n->block = at.block;
    n->stmt = at.stmt;
    return n;
}

static point function_entry(graph *g)
{
    if (!g->entry)
        g->entry = block_of(g, ir_entry_block(g->fn));
    return point_entry(g->entry);
}

static node *make_constant(graph *g, node *n, number value)
{
    /* It may be read as zero, so it has not just one value. */
    if (type_is_float(n->op.type) && real_is_subnormal(n->op.type, real_of(value))) {
        range either = reals_constant(n->op.type, real_of(value));
        n->kind = IR_OPAQUE;
        n->recorded = pool_intern(g->pool, &either);
        return n;
    }
    n->recorded = pool_single(g->pool, n->op.type, value);
    return n;
}

node *node_blank(graph_ref in, ir_kind kind, int_type type, point at)
{
    graph *g = in.graph;
    return place(g, new_node(g), kind, (operation){.type = type}, at);
}

node *node_constant(graph_ref in, int_type type, number value)
{
    graph *g = in.graph;
    return make_constant(g, node_blank(g, IR_CONSTANT, type, function_entry(g)), value);
}

node *node_operation(graph_ref in, operation op, node *first, node *second, point at)
{
    graph *g = in.graph;
    node *n = place(g, new_node(g), IR_OPERATION, op, at);
    n->operand[0].node = first;
    n->operand[1].node = second;
    n->has_operands = true;
    return n;
}

node *node_comparison(graph_ref in, op_code code, node *first, node *second, point at)
{
    return node_operation(in, (operation){.code = (uint8_t)code, .type = type_of(1, false)}, first, second,
                          at);
}

node *node_converted(graph_ref in, node *n, int_type type, point at)
{
    if (type_equal(n->op.type, type))
        return n;
    if (n->kind == IR_CONSTANT)
        return node_constant(in, type, number_from_bits(type, range_min(n->recorded).low));
    return node_operation(in, (operation){.code = OP_CONVERT, .type = type}, n, NULL, at);
}

node *node_of(graph_ref in, ir_value value, point at)
{
    graph *g = in.graph;
    node *n = map_find(&g->nodes, value, NULL);
    ir_definition def;
    if (n || !ir_define(g->fn, value, &def))
        return n;
    g->values_read++;
    bool is_expression = def.kind == IR_OPERATION && !def.is_name;
    n = is_expression ? new_node(g) : map_add(&g->nodes, &g->memory, value, NULL, node_size(g));
    if (!is_expression)
        at = def.block ? point_before(block_of(g, def.block), def.stmt) : function_entry(g);
    if (def.is_checked && g->setup.trusts_checks)
        def.op.wraps = false;
    place(g, n, def.kind, def.op, at);
    n->value = value;
    n->is_name = def.is_name;
    n->is_pointer = def.is_pointer;
    for (unsigned i = 0; i < n->arity; i++)
        n->operand[i].unread = def.operand[i];
    if (g->contents && (def.kind == IR_LOAD || def.kind == IR_CALL))
        contents_adopt(g, n);
    return def.kind == IR_CONSTANT ? make_constant(g, n, def.constant) : n;
}

void node_read_operands(graph_ref in, node *n)
{
    for (unsigned i = 0; i < n->arity; i++)
        n->operand[i].node = n->kind == IR_LOAD ? content_node(in, content_loaded(in, n->stmt))
                                                : node_of(in, n->operand[i].unread, point_of(n));
    /* An offset is unsigned in the IR and signed in meaning. */
    if (node_is_pointer_plus(n))
        n->operand[1].node =
            node_converted(in, n->operand[1].node, type_of(n->op.type.bits, true), point_of(n));
    n->has_operands = true;
}

node *phi_argument(graph_ref in, node *phi, const arc *a)
{
    return phi->value ? node_of(in, ir_phi_argument(phi->stmt, a->index), point_entry(a->from))
                      : contents_argument(in.graph, phi, a);
}

node *block_next_phi(graph_ref in, block *b, phi_walk *walk, unsigned limit)
{
    if (walk->count++ == limit)
        return NULL;
    if (!walk->of_contents && (walk->last = ir_next_phi(b->ir, walk->last)))
        return node_of(in, walk->last, point_entry(b));
    return in.graph->contents ? contents_phi(in.graph, b, walk->of_contents++) : NULL;
}

static const range *recorded_range(graph *g, int_type type, const ir_recorded *known)
{
    const range *all = pool_full(g->pool, type);
    if (known->has_bounds && known->bounds_excluded)
        all = pool_join(g->pool, pool_between(g->pool, type, type_min(type), number_offset(known->low, -1)),
                        pool_between(g->pool, type, number_offset(known->high, 1), type_max(type)));
    else if (known->has_bounds)
        all = pool_between(g->pool, type, known->low, known->high);
    if (known->nonzero)
        all = pool_meet(g->pool, all, pool_nonzero(g->pool, type));
    known_bits bits = bits_within(known->bits, type_mask(type));
    if (bits.zeros & ~all->bits.zeros || bits.ones & ~all->bits.ones) {
        range masked = range_from_bits(type, bits);
        all = pool_meet(g->pool, all, pool_intern(g->pool, &masked));
    }
    return range_is_empty(all) ? pool_full(g->pool, type) : all;
}

const range *node_recorded(graph_ref in, node *n)
{
    graph *g = in.graph;
    ir_recorded known;
    if (n->recorded)
        return n->recorded;
    n->recorded = n->value && ir_recall(g->fn, n->value, &known) ? recorded_range(g, n->op.type, &known)
                                                                 : pool_full(g->pool, n->op.type);
    return n->recorded;
}

bool runs_before(graph_ref in, const block *b, ir_stmt stmt, point at)
{
    graph *g = in.graph;
    if (b != at.block)
        return dominates(b, at.block);
    return at.at_exit || !stmt || (at.stmt && at.stmt != stmt && ir_precedes(g->fn, stmt, at.stmt));
}

block *block_of(graph_ref in, ir_block ir)
{
    graph *g = in.graph;
    block *b = map_find(&g->blocks, ir, NULL);
    if (b)
        return b;
    ir_block_info info = ir_block_of(g->fn, ir);
    b = map_add(&g->blocks, &g->memory, ir, NULL, sizeof *b + g->setup.block_notes_size);
    b->ir = ir;
    b->first = info.first;
    b->last = info.last;
    b->dominator = info.dominator;
    b->arc_count = info.predecessor_count;
    g->blocks_read++;
    return b;
}

arc *block_arcs(graph_ref in, block *b)
{
    graph *g = in.graph;
    if (b->arcs || !b->arc_count)
        return b->arcs;
    b->arcs = ARENA_ARRAY(&g->memory, arc, b->arc_count);
    for (unsigned i = 0; i < b->arc_count; i++) {
        ir_edge edge = ir_predecessor(b->ir, i);
        block *from = block_of(g, ir_edge_of(edge).from);
        b->arcs[i] = (arc){.ir = edge, .from = from, .to = b, .index = i, .is_back = dominates(b, from)};
        b->is_header |= b->arcs[i].is_back;
    }
    return b->arcs;
}

bool block_is_header(graph_ref in, block *b)
{
    block_arcs(in, b);
    return b->is_header;
}

arc *block_only_entry(graph_ref in, block *b)
{
    arc *arcs = block_arcs(in, b), *only = NULL;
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

block *block_child_toward(graph_ref in, block *b, block *descendant)
{
    graph *g = in.graph;
    if (descendant->dominator == b->ir)
        return descendant;
    if (!b->children.count) {
        for (ir_block child = NULL; (child = ir_next_dominated(g->fn, b->ir, child));)
            LIST_PUSH(&g->memory, b->children, block_of(g, child));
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

arc *block_arc_toward(graph_ref in, block *b, block *descendant)
{
    arc *first = block_only_entry(in, block_child_toward(in, b, descendant));
    return first && first->from == b ? first : NULL;
}

arc *arc_of(graph_ref in, ir_edge edge)
{
    ir_edge_info info = ir_edge_of(edge);
    return &block_arcs(in, block_of(in, info.to))[info.index];
}

void arc_rule_out(arc *a)
{
    a->is_dead = true;
}

bool block_is_cut_off(graph_ref in, block *b)
{
    arc *arcs = block_arcs(in, b);
    b->is_dead = b->arc_count;
    for (unsigned i = 0; i < b->arc_count; i++) {
        arcs[i].is_dead |= arcs[i].from->is_dead && !arcs[i].is_back;
        b->is_dead &= arcs[i].is_dead || arcs[i].is_back;
    }
    return b->is_dead;
}

static void add_taken(graph *g, ir_edge edge, int_type type, number low, number high)
{
    arc *a = arc_of(g, edge);
    const range *values = pool_between(g->pool, type, low, high);
    a->taken = a->taken ? pool_join(g->pool, a->taken, values) : values;
}

static void read_cases(graph *g, const ir_branch *branch, int_type type)
{
    number next = type_min(type);
    for (unsigned i = 0; i < branch->case_count; i++) {
        ir_case label = ir_case_of(g->fn, branch->stmt, i);
        if (number_less(next, label.low))
            add_taken(g, branch->if_false, type, next, number_offset(label.low, -1));
        add_taken(g, label.edge, type, label.low, label.high);
        next = number_offset(label.high, 1);
    }
    add_taken(g, branch->if_false, type, next, type_max(type));
}

node *block_branch(graph_ref in, block *b)
{
    graph *g = in.graph;
    if (b->has_branch_read)
        return b->branch;
    b->has_branch_read = true;
    ir_branch branch;
    ir_branch_of(g->fn, b->ir, &branch);
    if (branch.kind == IR_JUMP)
        return NULL;
    point at = point_before(b, branch.stmt);
    b->branch = node_of(g, branch.operand[0], at);
    if (branch.kind == IR_SWITCH) {
        read_cases(g, &branch, b->branch->op.type);
        return b->branch;
    }
    b->branch = node_comparison(g, branch.comparison, b->branch, node_of(g, branch.operand[1], at), at);
    /* Whoever folds the branch sees to its exception. */
    b->branch->op.floating = branch.floating & ~FLOAT_RAISES;
    add_taken(g, branch.if_true, b->branch->op.type, number_of(1), number_of(1));
    add_taken(g, branch.if_false, b->branch->op.type, number_of(0), number_of(0));
    return b->branch;
}

const range *arc_taken(graph_ref in, arc *a)
{
    block_branch(in, a->from);
    return a->taken;
}
