/* RVRP_PROVE and RVRP_SHOW. No option affects them. */
#ifndef RVRP_EXPLAIN_PROOFS_H
#define RVRP_EXPLAIN_PROOFS_H

#include "pass/session.h"

typedef enum {
    PROOFS_PREPARE, /* note the conditions' operands, before the compiler folds them away */
    PROOFS_TRY,     /* remove what is proved already, so that it does not weigh on inlining */
    PROOFS_DECIDE,  /* remove all, with the errors and notes */
    PROOFS_DISCARD, /* remove all */
} proofs_step;

void proofs_run(session *s, ir_function *fn, proofs_step step);

#endif
