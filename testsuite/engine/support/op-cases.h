/* Calls of an operation, each with what the reference says about members of its operands. */
#ifndef RVRP_TEST_OP_CASES_H
#define RVRP_TEST_OP_CASES_H

#include "reference.h"

enum { MAX_OUTCOMES = 1024, MAX_RESULT_SETS = 136 };

typedef struct {
    op_call call;
    bool is_complete; /* the operands are intervals, and every combination of members is listed */
    unsigned count, result_count;
    const outcome *outcome[MAX_OUTCOMES];
    const range *result[MAX_RESULT_SETS]; /* sets to solve backward from */
} op_case;

typedef void case_check(const op_case *c);

/* Every combination of operand intervals: of one type at 1 to 4 bits, of mixed types at 1 to 3 (a single
   operand: 4). The result sets are all intervals of results as far as the budget per choice of types goes,
   and a seeded share of them beyond. */
void for_each_small_case(op_code code, unsigned result_budget, case_check *check);

void for_each_sampled_case(op_code code, unsigned count, unsigned max_bits, case_check *check);

/* Valid until the next call. The outcome may be null. */
const char *case_text(const op_case *c, const outcome *o);

#endif
