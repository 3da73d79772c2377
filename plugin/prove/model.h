/* A quick look before the solver searches. Values that satisfy both a supposition and the facts show that no
   sum of facts can refute it. Nothing is proved here, so a mistake costs time or a proof, never soundness. */
#ifndef RVRP_PROVE_MODEL_H
#define RVRP_PROVE_MODEL_H

#include "prove/frame.h"

typedef struct {
    bool is_satisfiable;
    bool has_facts;
    /* Whether a proof by cases could still work. It cannot if the values also suit every minimum, maximum and
       absolute value, and put every loop in its first round. */
    bool can_branch;
    /* If not null, induction can work only for the loops that this block strictly dominates. */
    const block *open_below;
} outlook;

/* Gathers the facts that can bear on sum >= 0, and looks for such values. */
outlook model_survey(frame *f, const linear *sum);

#endif
