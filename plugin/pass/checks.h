/* Checks that are ordinary branches: one edge leads straight to a function that reports a failure. */
#ifndef RVRP_PASS_CHECKS_H
#define RVRP_PASS_CHECKS_H

#include "pass/pass.h"

typedef struct {
    const char *kind; /* null if the branch is no check */
    ir_stmt located;  /* the statement that has the check's position */
    bool fails_if_true;
} branch_check;

bool has_checks(ir_function *fn);
branch_check branch_check_of(pass *p, const ir_branch *branch);
void account_for_branch(pass *p, const branch_check *check, node *test, bool is_removed);

/* Reports a failure that no branch of its own guards any more. */
void account_for_failure(pass *p, block *b);

#endif
