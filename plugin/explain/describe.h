/* Text for values and tests, in the source's names where there are any. It lasts as long as the ranger. */
#ifndef RVRP_EXPLAIN_DESCRIBE_H
#define RVRP_EXPLAIN_DESCRIBE_H

#include "ranger/ranger.h"

const char *describe_range(ranger *r, const range *values);
const char *describe_value(ranger *r, node *n);

/* The operation that defines the value, even if the value has a name. */
const char *describe_definition(ranger *r, node *n);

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

/* Such as "i is in [0, 511]". */
const char *describe_known(ranger *r, node *n, point at);

#endif
