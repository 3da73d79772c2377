/* Asks the engine about a mock function, and compares each answer with what the function does. */
#ifndef RVRP_TEST_AUDIT_H
#define RVRP_TEST_AUDIT_H

#include "interpreter.h"
#include "ranger/ranger.h"

typedef struct {
    unsigned long ranges;         /* that are not full, at places that were reached */
    unsigned long relations;      /* proved at such places where ranges left them open */
    unsigned long loads, effects; /* such ranges of loads; callees that had an effect */
    unsigned long lemmas, counted_lemmas;
} audit_tally;

typedef struct {
    ranger_setup engine;
    bool hoists_overflow; /* see the interpreter */
    ir_function *callee;  /* if not null, memory is followed: by the ranger itself, or else by an inquiry */
    bool inquires;
    uint64_t seed;
    unsigned questions;              /* besides those about every definition, branch and check */
    void (*tamper)(ir_function *fn); /* if not null, changes the function after the engine has answered */
    audit_tally *tally;
} audit_setup;

/* Null, or the first wrong answer as text that lasts as long as the function. */
const char *audit(ir_function *fn, const audit_setup *setup);

#endif
