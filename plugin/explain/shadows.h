/* Makes the compiled program test what rvrp claims about memory. Each location that was followed gets a
   shadow, which only the writes that rvrp took account of change; every load must find what the shadow holds.
   After a call, one of the ways of its effect must fit. */
#ifndef RVRP_EXPLAIN_SHADOWS_H
#define RVRP_EXPLAIN_SHADOWS_H

#include "pass/pass.h"

/* Notes the ranges of the loads behind the inquiry's answers. The function must not have been changed yet. */
void shadows_note(pass *p);

void shadows_verify(pass *p);

#endif
