/* How the engine reads a function in SSA form. The compiler's adapter implements it. Every block is
   reachable, and debug statements are invisible. */
#ifndef RVRP_HOST_IR_H
#define RVRP_HOST_IR_H

#include "op/op.h"

typedef struct ir_function ir_function;
typedef struct ir_block_handle *ir_block;
typedef struct ir_edge_handle *ir_edge;
typedef struct ir_stmt_handle *ir_stmt;

/* A name, a constant, the address of a symbol, or an expression over these that has no name. */
typedef struct ir_value_handle *ir_value;

typedef enum {
    IR_CONSTANT,
    IR_SYMBOL,
    IR_OPERATION,
    IR_PHI,
    IR_PARAMETER,
    IR_LOAD,
    IR_CALL,
    IR_OPAQUE,
} ir_kind;

typedef struct {
    ir_kind kind;
    bool is_name, is_pointer;
    bool is_checked; /* overflow stops the program, provided that the check stays in it */
    operation op;    /* op.type is set for every kind */
    ir_value operand[MAX_OPERANDS];
    number constant;
    ir_block block; /* these two are null unless a statement defines the value */
    ir_stmt stmt;
} ir_definition;

/* False unless the value and its operands are integers or pointers of at most 128 bits, or floats of a known
 * format. */
bool ir_define(ir_function *fn, ir_value value, ir_definition *out);

/* What a value's declaration says, where that holds in every run. Never a range that the compiler has stored
   on a name. */
typedef struct {
    bool has_bounds, bounds_excluded; /* it lies within [low, high], or outside */
    bool nonzero;
    number low, high;
    known_bits bits;
} ir_recorded;

/* False if nothing is known. */
bool ir_recall(ir_function *fn, ir_value value, ir_recorded *out);

typedef struct {
    ir_stmt stmt;
    ir_block block;
    ir_value result;   /* the name that an operation computes from it, or null */
    bool is_branch;    /* the block's branch tests it */
    bool is_check;     /* ir_check_of describes the statement */
    bool needs_object; /* the statement is undefined for a null pointer */
    int argument;      /* its position in a direct call that ends no block, or -1 */
} ir_use;

typedef void ir_use_visitor(void *context, const ir_use *use);
void ir_visit_uses(ir_function *fn, ir_value name, ir_use_visitor *visit, void *context);

typedef enum {
    IR_CHECK_OVERFLOW,      /* UBSan's checked arithmetic */
    IR_CHECK_TRAPV,         /* arithmetic under -ftrapv */
    IR_CHECK_OVERFLOW_FLAG, /* __builtin_*_overflow */
    IR_CHECK_BOUNDS,
    IR_CHECK_NULL, /* and alignment */
    IR_CHECK_POINTER,
    IR_CHECK_OBJECT_SIZE,
    IR_CHECK_FORTIFY,
} ir_check_kind;

/* A statement that checks something at run time. It passes if `test` is false for an overflow test and
   true for a comparison, and the first operand is aligned. A pointer check's test is OP_POINTER_PLUS. */
typedef struct {
    ir_check_kind kind;
    bool stops;    /* nothing after it runs if it fails */
    bool has_test; /* false if the test is not one that the engine could decide */
    operation test;
    ir_value operand[2];
    unsigned alignment; /* zero if not checked */
} ir_check;

bool ir_check_of(ir_function *fn, ir_stmt stmt, ir_check *out);

typedef enum { IR_JUMP, IR_CONDITION, IR_SWITCH } ir_branch_kind;

typedef struct {
    ir_branch_kind kind; /* IR_JUMP for all that the engine cannot read */
    ir_stmt stmt;
    op_code comparison;
    uint8_t floating;    /* the flags of a comparison of floats */
    ir_value operand[2]; /* a switch has one */
    ir_edge if_true, if_false;
    unsigned case_count; /* without the default, which is if_false */
} ir_branch;

/* Cases are sorted and disjoint. */
typedef struct {
    number low, high;
    ir_edge edge;
} ir_case;

void ir_branch_of(ir_function *fn, ir_block block, ir_branch *out);
ir_case ir_case_of(ir_function *fn, ir_stmt switch_stmt, unsigned index);

/* A block dominates those whose [first, last] lies within its own. */
typedef struct {
    unsigned first, last;
    ir_block dominator;
    unsigned predecessor_count;
} ir_block_info;

typedef struct {
    ir_block from, to;
    unsigned index; /* among the predecessors of `to` */
} ir_edge_info;

ir_block ir_entry_block(ir_function *fn);
ir_block_info ir_block_of(ir_function *fn, ir_block block);
ir_edge ir_predecessor(ir_block block, unsigned index);
ir_edge_info ir_edge_of(ir_edge edge);
ir_block ir_common_dominator(ir_function *fn, ir_block a, ir_block b);

/* The blocks that `block` immediately dominates: the first for a null `previous`, null after the last. */
ir_block ir_next_dominated(ir_function *fn, ir_block block, ir_block previous);

/* The block's integer and pointer PHIs, likewise. A PHI of one value may be defined as a conversion. */
ir_value ir_next_phi(ir_block block, ir_value previous);
ir_value ir_phi_argument(ir_stmt phi, unsigned index);

/* For two statements of one block. PHIs come first. */
bool ir_precedes(ir_function *fn, ir_stmt a, ir_stmt b);

#endif
