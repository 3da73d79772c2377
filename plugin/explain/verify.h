/* Makes the compiled program test what rvrp claims. The tests work on concealed copies, so the compiler
   cannot fold them. */
#ifndef RVRP_EXPLAIN_VERIFY_H
#define RVRP_EXPLAIN_VERIFY_H

#include "pass/pass.h"

/* Notes the range of a name where it is defined, and the ranges of the names that a statement reads. */
void verify_note_definition(pass *p, node *name);
void verify_note_uses(pass *p, block *b, ir_stmt stmt);

/* These test that the change's subject is in its range, before or after its statement. */
void verify_before(pass *p, const change *c);
void verify_after(pass *p, const change *c);

/* Tests that the name equals its replacement. */
void verify_replacement(pass *p, const change *c);

/* Adds the tests for all notes and changes, and for the relations that the changes rest on. */
void verify_all(pass *p);

#endif
