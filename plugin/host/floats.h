/* What the passes need for floats beyond ir.h and edit.h. The compiler's adapter implements it. */
#ifndef RVRP_HOST_FLOATS_H
#define RVRP_HOST_FLOATS_H

#include "host/edit.h"

/* The name of a known floating format that the statement defines, or null. */
ir_value ir_float_result(ir_stmt stmt);

/* Whether the compiler may change the sign of a zero in the current function. */
bool ir_ignores_zero_signs(void);

/* Whether exceptions count, and all that is computed from the name may end in tests, or in `replaced`,
   which may be null. */
bool ir_is_only_tested(ir_value name, ir_value replaced);

/* The value's bits, as a signed integer of its width. */
ir_value edit_float_bits(edit_cursor *at, ir_value value);

/* Makes sure that a branch's comparison is still carried out, for its exception, once the branch is folded.
 */
bool edit_can_keep_comparison(ir_function *fn);
void edit_keep_comparison(ir_function *fn, ir_stmt branch);

/* The result of a call of sqrt that can set errno, if the target has an instruction for it; else null. */
ir_value ir_root_with_errno(ir_stmt stmt);

/* Makes such a call that instruction. */
void edit_drop_errno(ir_function *fn, ir_stmt call);

#endif
