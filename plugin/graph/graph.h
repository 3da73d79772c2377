/* The engine's view of a function: values, blocks and edges, each read from the IR when first asked for. */
#ifndef RVRP_GRAPH_GRAPH_H
#define RVRP_GRAPH_GRAPH_H

#include "base/map.h"
#include "host/ir.h"
#include "graph/pool.h"

typedef struct ranger ranger;
typedef struct node node;
typedef struct block block;
typedef struct arc arc;

/* A range that is final (round zero), or holds only during one round of a loop's iteration. */
typedef struct {
    const range *value;
    unsigned round;
} cached;

struct node {
    ir_value value; /* null in a node that the engine made up */
    ir_stmt stmt;
    block *block; /* the entry block if no statement defines it */
    unsigned id;  /* in order of creation */
    uint8_t kind; /* an ir_kind */
    uint8_t arity;
    uint8_t slot; /* where the relational solver last had it */
    bool is_name, is_pointer, has_operands;
    uint8_t barren_depth; /* no test depends on it through fewer operations than this */
    operation op;
    union {
        ir_value unread;
        node *node;
    } operand[MAX_OPERANDS];
    const range *recorded;            /* what is known without analysis; read it with node_recorded */
    cached global;                    /* its range where it is defined */
    const range *input[MAX_OPERANDS]; /* the operands' ranges that `global` came from */
    unsigned visit, prefill;          /* mark it within one walk */
    struct uses *uses;
    struct anchors *anchors;
    struct loop_phi *loop;
};

struct arc {
    ir_edge ir;
    block *from, *to;
    unsigned index;
    bool is_back; /* `to` dominates `from` */
    bool is_dead;
    const range *taken; /* the values of from's branch that lead here; read it with arc_taken */
    struct conditions *conditions;
};

struct block {
    ir_block ir;
    unsigned first, last, arc_count;
    bool has_branch_read, has_assertions, is_header, is_dead;
    ir_block dominator;
    arc *arcs;    /* incoming; read them with block_arcs */
    node *branch; /* a condition's comparison or a switch's index; read it with block_branch */
    LIST(block *) children;
    struct loop *loop;
    struct flags *flags;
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

static inline bool node_is_overflow_test(const node *n)
{
    return node_is(n, OP_ADD_OVERFLOWS) || node_is(n, OP_SUB_OVERFLOWS) || node_is(n, OP_MUL_OVERFLOWS);
}

/* Null for a value of a type that the engine does not handle. An expression is evaluated at `at`. */
node *node_of(ranger *r, ir_value value, point at);
node *node_constant(ranger *r, int_type type, number value);

/* An operation that is not in the program, evaluated at `at`. Unused operands are null. */
node *node_operation(ranger *r, operation op, node *first, node *second, point at);
node *node_comparison(ranger *r, op_code code, node *first, node *second, point at);
node *node_converted(ranger *r, node *n, int_type type, point at);
node *node_blank(ranger *r, ir_kind kind, int_type type, point at);

void node_read_operands(ranger *r, node *n);

static inline node *node_operand(ranger *r, node *n, unsigned index)
{
    if (!n->has_operands)
        node_read_operands(r, n);
    return n->operand[index].node;
}

node *phi_argument(ranger *r, node *phi, const arc *a);
const range *node_recorded(ranger *r, node *n);

/* Whether the statement has run whenever the point is reached. */
bool runs_before(ranger *r, const block *b, ir_stmt stmt, point at);

block *block_of(ranger *r, ir_block ir);
arc *block_arcs(ranger *r, block *b);
bool block_is_header(ranger *r, block *b);
node *block_branch(ranger *r, block *b);

/* The block that `b` immediately dominates on the way to `descendant`. */
block *block_child_toward(ranger *r, block *b, block *descendant);

/* The edge by which every path first enters the block, if there is just one. */
arc *block_only_entry(ranger *r, block *b);

arc *arc_of(ranger *r, ir_edge edge);

/* Null if its block has no branch. */
const range *arc_taken(ranger *r, arc *a);

#endif
