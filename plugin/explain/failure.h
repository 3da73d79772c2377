/* Checks that are ordinary branches: one edge leads straight to a function that reports a failure. */
#ifndef RVRP_EXPLAIN_FAILURE_H
#define RVRP_EXPLAIN_FAILURE_H

#include "pass/pass.h"

typedef struct {
    const char *kind; /* null if the branch is no check */
    bool fails_if_true;
} branch_check;

/* A function that reports a failure. */
typedef struct {
    const char *callee, *kind;
    bool is_shared; /* the compiler merges equal calls, so only the branch has the position */
} failure;

const failure *failure_of(ir_stmt call);
const char *check_kind_name(ir_check_kind kind);
bool has_checks(const session *s, ir_function *fn);
branch_check branch_check_of(pass *p, const ir_branch *branch);

#endif
