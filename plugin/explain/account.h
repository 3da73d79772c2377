/* explain/ tells the user what rvrp found: reasons, dumps, the report, proofs on request, and `verify`. It
   has no say in what is changed. This part follows each check through the stages, for -fopt-info-missed, the
   dumps and the report. */
#ifndef RVRP_EXPLAIN_ACCOUNT_H
#define RVRP_EXPLAIN_ACCOUNT_H

#include "pass/pass.h"

/* The test is null if there is none, or if only the alignment is in doubt. */
void account_for_statement(pass *p, point at, const ir_check *check, node *test, bool is_removed);

/* A branch has been folded, and this edge is gone. */
void account_for_fold(pass *p, arc *gone);

/* A guard has taken the check out of its loop's usual path. The statement is the check itself or the branch
   that leads to its failure, in a block that is as it was when the pass began. */
void account_for_hoisting(pass *p, ir_block b, ir_stmt stmt);

/* The calls that report a failure and can still be reached, once a run has seen every block. */
void account_for_failures(pass *p);

#endif
