/* Range-ops: what an operation's operands say about its result, and its result about each operand. */
#ifndef RVRP_OP_OP_H
#define RVRP_OP_OP_H

#include "range/range.h"

typedef enum {
    OP_CONVERT,
    OP_EXPECT,
    OP_ADD,
    OP_SUB,
    OP_MUL,
    OP_WIDEN_MUL,
    OP_NEGATE,
    OP_ABS,
    OP_DIV,
    OP_DIV_FLOOR,
    OP_DIV_CEIL,
    OP_DIV_ROUND,
    OP_DIV_EXACT,
    OP_REM,
    OP_REM_FLOOR,
    OP_REM_CEIL,
    OP_REM_ROUND,
    OP_MIN,
    OP_MAX,
    OP_SELECT,
    OP_AND,
    OP_OR,
    OP_XOR,
    OP_NOT,
    OP_SHIFT_LEFT,
    OP_SHIFT_RIGHT,
    OP_ROTATE_LEFT,
    OP_ROTATE_RIGHT,
    OP_BSWAP,
    OP_LT,
    OP_LE,
    OP_GT,
    OP_GE,
    OP_EQ,
    OP_NE,
    OP_POINTER_PLUS, /* an address and a signed offset */
    OP_OBJECT_PLUS,  /* the same where no object lies at address zero */
    OP_POINTER_DIFF,
    OP_POPCOUNT,
    OP_PARITY,
    OP_FFS,
    OP_CLZ,
    OP_CTZ,
    OP_CLRSB,
    OP_STRLEN,
    OP_TOUPPER,
    OP_TOLOWER,
    OP_ADD_OVERFLOWS,
    OP_SUB_OVERFLOWS,
    OP_MUL_OVERFLOWS,
    OP_COUNT
} op_code;

enum {
    MAX_OPERANDS = 3, /* a select has the most */
    MAX_OP_FACTS = 6, /* room for all that any one row implies */
};

/* An operation computes an exact integer from its operands, and then has to fit it into its type. */
typedef struct {
    uint8_t code;
    bool wraps;       /* a result outside the type wraps (and clz and ctz of zero are the width); else it is
                         undefined */
    bool lenient;     /* an invalid operand, such as a zero divisor, gives any result and is not undefined */
    int_type type;    /* of the result */
    int_type subject; /* of the operand whose bits are counted, or the type that an overflow flag is about */
} operation;

typedef struct {
    operation op;
    const range *operand[MAX_OPERANDS];
} op_call;

/* The outcomes that a comparison accepts, as a set. */
typedef enum { ORDER_LT = 1, ORDER_EQ = 2, ORDER_GT = 4, ORDER_ANY = 7 } order_bit;
typedef unsigned ordering;

/* What is known of a pair of operands beyond their ranges. */
typedef struct {
    ordering order;       /* how the first can compare with the second */
    const range *modulus; /* null, or a nonzero constant k such that the second is the first % k */
} op_link;

/* What of that a row can use: that they are one value, any ordering, a modulus. */
enum { LINK_SAME = 1, LINK_ORDER = 2, LINK_MODULUS = 4 };

/* result * r + the sum of operand[i] * x[i] + constant, over mathematical integers. */
typedef struct {
    i128 result, operand[MAX_OPERANDS], constant;
} op_term;

typedef struct {
    unsigned count, case_count;
    op_term fact[MAX_OP_FACTS]; /* each is at least zero */
    op_term cases[2];           /* the result equals one of these; a select takes the first if true */
} op_relations;

const char *op_name(op_code code);
unsigned op_arity(op_code code);
bool op_wraps(operation op);
bool op_is_division(op_code code);
bool op_is_remainder(op_code code);
bool op_may_be_linear(op_code code);
bool op_has_cases(op_code code);
bool op_can_be_evaluated(op_code code);
unsigned op_links_used(op_code code);

/* Empty for anything but a comparison. */
ordering op_ordering(op_code code);

/* The comparison that accepts the ordering, which is neither empty nor ORDER_ANY. */
op_code op_comparison(ordering order);

static inline ordering ordering_swapped(ordering order)
{
    return (order & ORDER_EQ) | (order & ORDER_LT) << 2 | (order & ORDER_GT) >> 2;
}

/* How members of the two sets can compare. */
ordering op_possible_orders(const range *a, const range *b);

/* False where the result is undefined or does not follow from the operands alone. */
bool op_evaluate(operation op, const number *operands, number *result);

/* Empty only if an operand is: an operation that is always undefined gives "unknown". */
range op_forward(const op_call *call);

/* The same for operands that are linked. The row must use links. */
range op_forward_linked(const op_call *call, op_link link);

/* The members of an operand's range that can give one of the results. An invalid operand is never
   ruled out. */
range op_backward(const op_call *call, const range *result, unsigned operand);

/* Whether the exact result of an add, subtract, multiply or negate always fits the type. Also answers
   for conversions and address arithmetic; false for any other operation. */
bool op_always_fits(const op_call *call);

/* The result as a sum of multiples of the operands: exact, or modulo 2^bits if the operation wraps.
   This and op_relate say nothing about types wider than 64 bits. */
bool op_linear(const op_call *call, op_term *sum);

/* What holds between the operands and the result, given that the result is in the range. */
void op_relate(const op_call *call, const range *result, op_relations *out);

#endif
