/* Makes the compiled program test what rvrp claims. The tests work on concealed copies, so the compiler
   cannot fold them. */
#ifndef RVRP_EXPLAIN_VERIFY_H
#define RVRP_EXPLAIN_VERIFY_H

#include "pass/pass.h"

/* Notes the range of a name where it is defined, and the ranges of the names that a statement reads. */
void verify_note_definition(pass *p, node *name);
void verify_note_range(pass *p, node *name, const range *values);
void verify_note_uses(pass *p, block *b, ir_stmt stmt);

/* These test that the change's subject is in its range, before or after its statement. */
void verify_before(pass *p, const change *c);
void verify_after(pass *p, const change *c);

/* Tests that the name equals its replacement. */
void verify_replacement(pass *p, const change *c);

/* The parts of a test: whether an integer is in a range, and the report that ends the program unless `ok`.
   Nothing more can be added at the cursor after that. */
ir_value verify_membership(edit_cursor *at, ir_value value, const range *values);
void verify_assert(pass *p, edit_cursor *at, ir_value ok, const char *what, ir_value shown,
                   const char *claim);

/* Adds the tests for all notes and changes, and for the relations that the changes rest on. */
void verify_all(pass *p);

#endif
