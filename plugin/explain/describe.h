/* Text for values and tests, in the source's names where there are any. It lasts as long as the ranger. */
#ifndef RVRP_EXPLAIN_DESCRIBE_H
#define RVRP_EXPLAIN_DESCRIBE_H

#include "ranger/ranger.h"

/* Operations that are spelt out within one another; a deeper value is only placed. */
enum { EXPRESSION_DEPTH = 5 };

#define PHRASE(r, ...) arena_format(ranger_memory(r), __VA_ARGS__)

/* describe.c */

const char *describe_number(ranger *r, number value);
const char *describe_type(ranger *r, int_type type);
const char *describe_value(ranger *r, node *n);
const char *describe_operand(ranger *r, node *n); /* in parentheses, if it has an operator */

/* Also true of a subnormal one, which is no IR_CONSTANT. */
static inline bool is_float_constant(const node *n)
{
    return type_is_float(n->op.type) && !n->is_name && !n->arity;
}

/* Looks through the conversions that the compiler, not the source, gave a name. */
node *describe_unconverted(ranger *r, node *n);

/* The operation that defines the value, even if the value has a name. */
const char *describe_definition(ranger *r, node *n);

/* outcome.c */

/* What must hold for the test to have this outcome, such as "i < 288". */
const char *describe_outcome(ranger *r, node *test, bool is_true);

/* Operands whose ranges a reason shows; more would not be read. */
enum { MAX_SHOWN = 6 };

typedef struct {
    unsigned count;
    node *shown[MAX_SHOWN];
} operand_list;

/* The values other than constants that the test compares. */
operand_list describe_list_operands(ranger *r, node *test);

/* known.c */

const char *describe_range(ranger *r, const range *values);

/* The line of the program, not of a library, that computes the value. */
unsigned describe_line(const node *n);

/* What describe_known speaks of: the value, or the container whose size it tells. */
const char *describe_subject(ranger *r, node *n);

/* Such as "i is in [0, 511]", or "n can be anything (a load in line 12)". */
const char *describe_known(ranger *r, node *n, point at);

#endif
