/* Functions in SSA form that the engine can read without a compiler. Build one, then call mock_finish. */
#ifndef RVRP_TEST_MOCK_IR_H
#define RVRP_TEST_MOCK_IR_H

#include "base/arena.h"
#include "host/ir.h"

#include <stdio.h>

struct ir_value_handle {
    ir_definition def;
    unsigned number;
    bool has_recorded;
    ir_recorded recorded;
    unsigned bank; /* that it points into, as a base */
    ir_value next_phi;
    LIST(ir_use) uses;
};

struct ir_stmt_handle {
    ir_block block;
    unsigned position; /* zero in a PHI */
    ir_value result, dereferenced;
    bool is_check;
    ir_check check;
    struct mock_access *access; /* null if it touches no memory */
    LIST(ir_value) arguments;   /* of a PHI */
    LIST(ir_case) cases;
};

struct ir_edge_handle {
    ir_edge_info info;
    unsigned number;
};

struct ir_block_handle {
    unsigned number;
    ir_block_info info;
    ir_block first_child, next_sibling;
    ir_value first_phi;
    ir_branch branch; /* a jump takes if_false, or returns if that is null */
    ir_value returned;
    struct ir_version_handle *last_version;
    LIST(ir_edge) predecessors;
    LIST(ir_stmt) stmts;
};

struct ir_function {
    arena memory;
    LIST(ir_block) blocks;
    LIST(ir_value) values, parameters;
    unsigned edge_count;
    unsigned id; /* zero unless it is called */
    int_type result_type;
    unsigned long alias_queries;
};

/* The first is the entry. Every other needs an edge from an earlier one. */
ir_block mock_block(ir_function *fn);
ir_edge mock_edge(ir_function *fn, ir_block from, ir_block to);

ir_value mock_constant(ir_function *fn, int_type type, i128 value);
ir_value mock_parameter(ir_function *fn, int_type type);
ir_value mock_load(ir_function *fn, ir_block b, int_type type);
ir_value mock_operation(ir_function *fn, ir_block b, operation op, const ir_value *operands);

/* Wraps if the type is unsigned. */
ir_value mock_binary(ir_function *fn, ir_block b, op_code code, ir_value first, ir_value second);

/* Arguments go in the order of the block's edges. */
ir_value mock_phi(ir_function *fn, ir_block b, int_type type);
void mock_add_argument(ir_function *fn, ir_value phi, ir_value argument);

ir_stmt mock_statement(ir_function *fn, ir_block b);
void mock_make_check(ir_function *fn, ir_stmt stmt, ir_check check);
void mock_dereference(ir_function *fn, ir_block b, ir_value pointer);

/* The caller sets the branch's edges, and a switch's cases. */
void mock_condition(ir_function *fn, ir_block b, op_code comparison, ir_value first, ir_value second);
void mock_switch(ir_function *fn, ir_block b, ir_value index);

void mock_finish(ir_function *fn);
void mock_release(ir_function *fn);
void mock_print(const ir_function *fn, FILE *out);

static inline bool mock_dominates(ir_block a, ir_block b)
{
    return a->info.first <= b->info.first && b->info.last <= a->info.last;
}

#endif
