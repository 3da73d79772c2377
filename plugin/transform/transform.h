/* The rules that look at one statement or branch, and propose to fold, simplify or remove it. */
#ifndef RVRP_TRANSFORM_TRANSFORM_H
#define RVRP_TRANSFORM_TRANSFORM_H

#include "pass/pass.h"

/* Proposes to compute the name by the expression instead. */
bool pass_redefine(pass *p, rule kind, node *name, node *replacement);

/* Those that return a truth value say whether they proposed anything. */
void fold_branch(pass *p, block *b);
bool fold_constant(pass *p, node *name);
bool fold_phi(pass *p, node *phi);
bool simplify(pass *p, node *name);
bool drop_errno(pass *p, block *b, ir_stmt stmt);

/* Whether a floating operation that can raise an exception may go, if the value is no longer computed. */
bool may_lose_exception(pass *p, node *n);

/* The same if the block's condition is folded, which may itself raise one. */
bool branch_may_raise(pass *p, block *b);

effort effort_for_check(const pass *p, bool is_overflow);

/* Returns whether the statement is a check, which no other rule may then touch. */
bool remove_check(pass *p, block *b, ir_stmt stmt);

#endif
