/* How the passes change a function. The compiler's adapter implements it. A statement or name stays valid
   through the edits to others; blocks and edges do not. */
#ifndef RVRP_HOST_EDIT_H
#define RVRP_HOST_EDIT_H

#include "host/ir.h"

/* Where new statements go, in the order that they are made. */
typedef struct {
    ir_function *fn;
    ir_stmt anchor;
    bool after;   /* after a PHI means at the start of its block */
    bool is_test; /* part of `verify`, to be ignored by later passes of ours */
    ir_stmt last; /* the latest one made; null at first */
} edit_cursor;

bool edit_can_insert(ir_function *fn, ir_stmt anchor, bool after);

ir_value edit_constant(int_type type, number value);
ir_value edit_convert(edit_cursor *at, ir_value value, int_type type);

/* Both operands of an operation have one type, except in a shift or an overflow test. Signed arithmetic
   must not overflow. */
ir_value edit_compute(edit_cursor *at, operation op, const ir_value *operands);

/* A cursor for computing the name's new value, which edit_redefine then gives it. The old statement stays
   if it has other effects. */
bool edit_can_redefine(ir_function *fn, ir_value name);
edit_cursor edit_begin_redefine(ir_function *fn, ir_value name);
void edit_redefine(edit_cursor *at, ir_value name, ir_value value);

void edit_fold_branch(ir_function *fn, ir_stmt branch, bool is_true);

/* Without keep_default, one of the kept cases becomes the default. */
void edit_prune_switch(ir_function *fn, ir_stmt branch, const bool *keep_case, bool keep_default);

/* Makes the statement do what it does when its check passes. */
void edit_remove_check(ir_function *fn, ir_stmt stmt);

/* For a function that has been changed: keeps the compiler from handing its range of one name on to another
   that the name becomes a copy of, for which it may hold only from there on; and from relying on what
   only one of two merged functions promised. */
void edit_isolate_ranges(ir_function *fn);

/* A copy of which the compiler knows nothing. */
ir_value edit_conceal(edit_cursor *at, ir_value value);

/* The number of back edges that the loop has taken since it was entered, as 64 unsigned bits. */
ir_value edit_count_rounds(ir_function *fn, ir_block header);

/* Unless `ok`, prints the two texts with the value between them and aborts. */
void edit_assert(edit_cursor *at, ir_value ok, const char *before, ir_value shown, const char *after);

#endif
