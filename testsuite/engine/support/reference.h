/* What each operation means, stated with GMP and without any of the table's rules. */
#ifndef RVRP_TEST_REFERENCE_H
#define RVRP_TEST_REFERENCE_H

#include "op/op.h"

#include <gmp.h>

/* How the types of an operation's operands and result depend on each other. */
typedef enum {
    SHAPE_MISSING, /* the row has no reference */
    SHAPE_UNIFORM,
    SHAPE_MIXED,
    SHAPE_WIDENING,
    SHAPE_SHIFT,
    SHAPE_BYTES,
    SHAPE_SELECT,
    SHAPE_COMPARISON,
    SHAPE_ADDRESS,
    SHAPE_DISTANCE,
    SHAPE_BIT_COUNT,
    SHAPE_OVERFLOW_FLAG,
    SHAPE_LIBRARY, /* the result does not follow from the operands */
} op_shape;

typedef struct {
    const char *name;
    op_shape shape;
    unsigned arity;
} reference_row;

extern const reference_row reference_table[OP_INTEGER_COUNT];

static inline const char *reference_name(op_code code)
{
    return reference_table[code].name ? reference_table[code].name : op_name(code);
}

typedef enum { DEFINED, UNDEFINED, INVALID_OPERAND } definedness;

typedef struct {
    number operand[MAX_OPERANDS], result;
    definedness status;
    bool fits; /* the exact result lies in the type */
} outcome;

/* Fills in the rest of the outcome from its operands. */
void reference_evaluate(operation op, outcome *o);

void big_from_number(mpz_t big, number n);

#endif
