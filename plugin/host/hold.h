/* The checks that the compiler deletes along with their results, and how they are kept from that. The
   compiler's adapter implements it. */
#ifndef RVRP_HOST_HOLD_H
#define RVRP_HOST_HOLD_H

#include "host/ir.h"

/* Whether some function of the unit may have such a check: checked arithmetic, a checked copy, or any check
   in a function that is called for its result alone. */
bool ir_has_droppable_checks(void);

/* Whether the statement is checked arithmetic, a checked copy, or a call that may contain a check and goes
   as readily. */
bool ir_is_droppable_check(ir_function *fn, ir_stmt stmt);

/* The compiler compiles a callee first, and may find that a changed one reads less or has become pure. So a
   change can cost its callers a check as well. */
void edit_note_change(ir_function *fn);
bool ir_calls_changed_function(ir_function *fn);

/* Whether a sanitizer adds checks to the loads and stores that are left after the main stage. */
bool ir_checks_accesses(void);

/* Whether some of the function may come to run in a transaction. */
bool ir_has_transactions(ir_function *fn);

/* Until the function is compiled, the statement is not deleted or moved into a branch, and nothing that can
   trap moves ahead of it. edit_remove_check ends that. `is_last` says that no release is to come. */
void edit_hold_check(ir_function *fn, ir_stmt stmt, bool is_last);

/* Takes out the holds whose checks are gone; with `is_last`, all that code generation can do without. */
void edit_release_checks(ir_function *fn, bool is_last);

#endif
