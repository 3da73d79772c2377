/* What is known beyond one function: of constant tables at any stage, and of parameters, results and static
   variables once the whole unit has been analysed. */
#ifndef RVRP_UNIT_UNIT_H
#define RVRP_UNIT_UNIT_H

#include "pass/session.h"

/* Makes the session's rangers consult it. */
void unit_open(session *s);
void unit_close(session *s);

#endif
