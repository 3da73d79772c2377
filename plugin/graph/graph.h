/* The engine's view of a function: nodes (values), blocks and arcs (edges), each read from the IR when first
   asked for. It knows what the function says, and works out nothing from it. */
#ifndef RVRP_GRAPH_GRAPH_H
#define RVRP_GRAPH_GRAPH_H

#include "base/map.h"
#include "base/truth.h"
#include "host/ir.h"
#include "graph/pool.h"

typedef struct node node;
typedef struct block block;
typedef struct arc arc;

typedef struct {
    bool trusts_checks; /* as in ranger_setup */
    /* Zeroed room behind each node and each block, in which the graph's user keeps what it works out. */
    size_t node_notes_size, block_notes_size;
} graph_setup;

typedef struct graph {
    ir_function *fn;
    range_pool *pool;
    graph_setup setup;
    arena memory;
    map nodes, blocks;
    struct contents *contents; /* null unless it follows memory; see contents.h */
    map ways;                  /* see ways.h */
    block *entry;
    unsigned node_count, values_read, blocks_read;
} graph;

/* A ranger begins with its graph, so the functions here take a pointer to either. */
typedef union __attribute__((transparent_union)) {
    graph *graph;
    struct ranger *ranger;
} graph_ref;

struct node {
    ir_value value; /* null in a node that the engine made up */
    ir_stmt stmt;
    block *block; /* the entry block if no statement defines it */
    unsigned id;  /* in order of creation */
    uint8_t kind; /* an ir_kind */
    uint8_t arity;
    uint8_t slot; /* a hint for lookups: its index in the last array that it was found in */
    bool is_name, is_pointer, has_operands;
    bool has_ways;       /* it is an outcome of a call whose effect is known, */
    uint8_t outcome;     /* and this one */
    bool is_conditional; /* it means something only where such a call has gone one particular way */
    operation op;
    union {
        ir_value unread;
        node *node;
    } operand[MAX_OPERANDS];
    const range *recorded; /* what is known without analysis; read it with node_recorded */
};

struct arc {
    ir_edge ir;
    block *from, *to;
    unsigned index;
    bool is_back;       /* `to` dominates `from` */
    bool is_dead;       /* never taken; see arc_rule_out */
    const range *taken; /* the values of from's branch that lead here; read it with arc_taken */
    void *notes;        /* the graph's user's */
};

struct block {
    ir_block ir;
    unsigned first, last, arc_count;
    bool has_branch_read, is_header;
    bool is_dead; /* never reached; see block_is_cut_off */
    ir_block dominator;
    arc *arcs;    /* incoming; read them with block_arcs */
    node *branch; /* a condition's comparison or a switch's index; read it with block_branch */
    LIST(block *) children;
};

/* Where a query is asked: before a statement, at either end of a block, or on an edge out of it. */
typedef struct {
    block *block;
    ir_stmt stmt;
    bool at_exit;
    arc *arc;
} point;

static inline point point_before(block *b, ir_stmt stmt)
{
    return (point){b, stmt, false, NULL};
}

static inline point point_entry(block *b)
{
    return (point){b, NULL, false, NULL};
}

static inline point point_exit(block *b)
{
    return (point){b, NULL, true, NULL};
}

static inline point point_on(arc *a)
{
    return (point){a->from, NULL, true, a};
}

static inline point point_of(const node *n)
{
    return point_before(n->block, n->stmt);
}

static inline bool dominates(const block *a, const block *b)
{
    return a->first <= b->first && b->last <= a->last;
}

static inline bool strictly_dominates(const block *a, const block *b)
{
    return a != b && dominates(a, b);
}

static inline bool node_is(const node *n, op_code code)
{
    return n->kind == IR_OPERATION && n->op.code == code;
}

static inline bool node_is_comparison(const node *n)
{
    return n->kind == IR_OPERATION && op_ordering(n->op.code);
}

static inline bool node_is_pointer_plus(const node *n)
{
    return node_is(n, OP_POINTER_PLUS) || node_is(n, OP_OBJECT_PLUS);
}

/* A conversion, or a load of what a location is known to hold. */
static inline bool node_is_copy(const node *n)
{
    return n->arity && n->op.code == OP_CONVERT;
}

/* An "and" or an "or" of truth values. */
static inline bool node_is_logical(const node *n)
{
    return n->op.type.bits == 1 && (node_is(n, OP_AND) || node_is(n, OP_OR));
}

static inline bool node_is_overflow_test(const node *n)
{
    return node_is(n, OP_ADD_OVERFLOWS) || node_is(n, OP_SUB_OVERFLOWS) || node_is(n, OP_MUL_OVERFLOWS);
}

/* Null for a value of a type that the engine does not handle. An expression is evaluated at `at`. */
node *node_of(graph_ref in, ir_value value, point at);
node *node_constant(graph_ref in, int_type type, number value);

/* An operation that is not in the program, evaluated at `at`. Unused operands are null. */
node *node_operation(graph_ref in, operation op, node *first, node *second, point at);
node *node_comparison(graph_ref in, op_code code, node *first, node *second, point at);
node *node_converted(graph_ref in, node *n, int_type type, point at);
node *node_blank(graph_ref in, ir_kind kind, int_type type, point at);

void node_read_operands(graph_ref in, node *n);

static inline node *node_operand(graph_ref in, node *n, unsigned index)
{
    if (!n->has_operands)
        node_read_operands(in, n);
    return n->operand[index].node;
}

node *phi_argument(graph_ref in, node *phi, const arc *a);

/* A walk over a block's PHIs, and then those of the locations followed so far. A zeroed one starts. */
typedef struct {
    ir_value last;
    unsigned count, of_contents;
} phi_walk;

/* Null after the last, or once the walk has given `limit`. */
node *block_next_phi(graph_ref in, block *b, phi_walk *walk, unsigned limit);

const range *node_recorded(graph_ref in, node *n);

/* Whether the statement has run whenever the point is reached. */
bool runs_before(graph_ref in, const block *b, ir_stmt stmt, point at);

block *block_of(graph_ref in, ir_block ir);
arc *block_arcs(graph_ref in, block *b);
bool block_is_header(graph_ref in, block *b);
node *block_branch(graph_ref in, block *b);

/* The block that `b` immediately dominates on the way to `descendant`. */
block *block_child_toward(graph_ref in, block *b, block *descendant);

/* The edge by which every path first enters the block, if there is just one. */
arc *block_only_entry(graph_ref in, block *b);

/* The edge out of `b` that every path to a block that it strictly dominates takes, if it is evident. */
arc *block_arc_toward(graph_ref in, block *b, block *descendant);

arc *arc_of(graph_ref in, ir_edge edge);

/* Records that the edge is never taken. Later queries leave it out. */
void arc_rule_out(arc *a);

/* Whether every way into the block has been ruled out, which rules out those from it as well. Ask of a
   block's predecessors first. */
bool block_is_cut_off(graph_ref in, block *b);

/* Null if its block has no branch. */
const range *arc_taken(graph_ref in, arc *a);

#endif
