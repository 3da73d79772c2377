/* What is known beyond one function: of constant tables at any stage, and of parameters, results and static
   variables once the whole unit has been analysed. */
#ifndef RVRP_UNIT_UNIT_H
#define RVRP_UNIT_UNIT_H

#include "pass/session.h"

/* Makes the session's rangers consult it. */
void unit_open(session *s);
void unit_close(session *s);

/* Whatever the assembler text names may be used in ways that the unit does not show. */
void unit_note_asm(session *s, const char *text);

/* Takes every function that the unit will have code for. From here on none may be cloned, merged or
   inlined. */
void unit_analyse(session *s, ir_function *const *functions, unsigned count);

/* For a function that is lowered: an error for each call or access that the analysis relied on not being
   there. */
void unit_confirm(session *s, ir_function *fn);

#endif
