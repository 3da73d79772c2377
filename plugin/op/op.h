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
    OP_TOUPPER,
    OP_TOLOWER,
    OP_ADD_OVERFLOWS,
    OP_SUB_OVERFLOWS,
    OP_MUL_OVERFLOWS,
    OP_INTEGER_COUNT, /* the rest have a float for an operand or as their result */
    OP_FLOAT_ADD = OP_INTEGER_COUNT,
    OP_FLOAT_SUB,
    OP_FLOAT_MUL,
    OP_FLOAT_DIV,
    OP_FLOAT_NEGATE,
    OP_FLOAT_MIN, /* these two give either operand if one is a NaN */
    OP_FLOAT_MAX,
    OP_FMIN,
    OP_FMAX,
    OP_FABS,
    OP_COPYSIGN,
    OP_SIGNBIT,
    OP_SQRT,
    OP_SIN,
    OP_COS,
    OP_EXP,
    OP_TRUNC,
    OP_FLOOR,
    OP_CEIL,
    OP_ROUND,
    OP_RINT,
    OP_FLOAT_RESIZE,
    OP_FROM_INTEGER, /* the integers of this and of the next five have at most 64 bits */
    OP_TO_INTEGER,
    OP_LFLOOR,
    OP_LCEIL,
    OP_LROUND,
    OP_LRINT,
    OP_FLOAT_LT, /* the comparisons, in the order of the sets of outcomes that they accept */
    OP_FLOAT_EQ,
    OP_FLOAT_LE,
    OP_FLOAT_GT,
    OP_FLOAT_LTGT,
    OP_FLOAT_GE,
    OP_FLOAT_ORDERED,
    OP_FLOAT_UNORDERED,
    OP_FLOAT_UNLT,
    OP_FLOAT_UNEQ,
    OP_FLOAT_UNLE,
    OP_FLOAT_UNGT,
    OP_FLOAT_NE,
    OP_FLOAT_UNGE,
    OP_COUNT
} op_code;

enum {
    MAX_OPERANDS = 3, /* a select has the most */
    MAX_OP_FACTS = 6, /* room for all that any one row implies */
};

/* What a floating operation may do besides rounding its exact result in any mode, or flushing it. */
enum {
    FLOAT_EITHER_ZERO = 1, /* a zero may change its sign at any time */
    FLOAT_IGNORES_NAN = 2, /* where there is a NaN, anything may happen */
    FLOAT_FUSES_FIRST = 4, /* an addend may be a product that has not been rounded */
    FLOAT_FUSES_SECOND = 8,
    FLOAT_RAISES = 16,          /* the comparison raises an exception for a NaN, which must not be lost */
    FLOAT_SINE_WITHIN_ONE = 32, /* the library's error never takes sin or cos beyond -1 or 1 */
    FLOAT_SAME = 64,            /* both operands are one value */
};

/* An operation computes an exact integer from its operands, and then has to fit it into its type. */
typedef struct {
    uint8_t code;
    bool wraps;       /* a result outside the type wraps (and clz and ctz of zero are the width); else it is
                         undefined */
    bool lenient;     /* an invalid operand, such as a zero divisor, gives any result and is not undefined */
    int_type type;    /* of the result */
    int_type subject; /* of the operand whose bits are counted, or the type that an overflow flag is about */
    uint8_t floating; /* FLOAT_ flags */
} operation;

typedef struct {
    operation op;
    const range *operand[MAX_OPERANDS];
} op_call;

/* The outcomes that a comparison accepts, as a set. */
typedef enum { ORDER_LT = 1, ORDER_EQ = 2, ORDER_GT = 4, ORDER_ANY = 7, ORDER_UNORDERED = 8 } order_bit;
typedef unsigned ordering;

/* What is known of a pair of operands beyond their ranges. */
typedef struct {
    ordering order;       /* how the first can compare with the second, if neither is a NaN */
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

/* Empty for anything but a comparison of integers. */
ordering op_ordering(op_code code);

static inline bool op_is_floating(op_code code)
{
    return code >= OP_INTEGER_COUNT;
}

/* Whether it adds, subtracts, multiplies or divides two different floats. Nothing is then known of the result
   if nothing is of one of them, which is the usual case in real code. */
static inline bool op_mixes_floats(operation op)
{
    return op.code >= OP_FLOAT_ADD && op.code <= OP_FLOAT_DIV && !(op.floating & FLOAT_SAME);
}

/* Whether it computes a float from floats that may be inexact. */
static inline bool op_can_round(op_code code)
{
    return (code >= OP_FLOAT_ADD && code <= OP_FLOAT_DIV) || (code >= OP_SQRT && code <= OP_EXP) ||
           code == OP_FLOAT_RESIZE;
}

/* Empty for anything but a comparison of floats. Only these can accept ORDER_UNORDERED. */
static inline ordering op_float_ordering(op_code code)
{
    return code >= OP_FLOAT_LT ? code - OP_FLOAT_LT + 1U : 0;
}

static inline op_code op_float_comparison(ordering order)
{
    return (op_code)(OP_FLOAT_LT - 1 + order);
}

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
