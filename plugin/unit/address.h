/* Traces a memory operand back through pointers to the objects that it may lie in. */
#ifndef RVRP_UNIT_ADDRESS_H
#define RVRP_UNIT_ADDRESS_H

#include "ranger/ranger.h"
#include "host/memory.h"

/* Objects that one pointer may point into; with more, its target is unknown. */
enum { MAX_TARGETS = 4 };

typedef struct {
    ir_index index;
    node *value;
    point at;     /* where the value is to be asked for */
    bool repeats; /* a loop adds it any number of times */
} address_term;

/* The symbol's address plus the offset and the terms. */
typedef struct {
    node *symbol;
    ir_object object;
    i128 offset;
    uint64_t bits;
    bool is_chosen; /* on the way a PHI or a select picks among pointers */
    unsigned term_count;
    address_term term[MAX_INDEXES];
} address;

/* Returns the number of targets, or zero if any is unknown. It asks for no range. */
unsigned address_trace(ranger *r, ir_reference reference, point at, address targets[MAX_TARGETS]);

/* Any of the values, times the step. */
typedef struct {
    range values;
    i128 step;
} spread;

/* The offsets that an access can have: the constant plus a member of each spread. */
typedef struct {
    i128 offset;
    uint64_t bits;
    unsigned count;
    spread spread[MAX_INDEXES];
} selection;

/* From harmless to certainly out of bounds. */
typedef enum {
    SELECTS_NOT_REACHED,
    SELECTS_INSIDE,
    SELECTS_MAYBE_OUTSIDE,
    SELECTS_NOTHING
} selection_outcome;

/* Leaves out what is evidently beyond an array or the object. The longest step comes first. */
selection_outcome address_select(ranger *r, const address *target, selection *out);

/* What the term adds is the residue plus a multiple of the result, which is zero for a constant. */
i128 address_grain(ranger *r, const address_term *added, i128 *residue);
bool address_may_wrap(ranger *r, const address_term *added);

/* How many elements the term's array has, if the term is known to stay among them; else zero. */
uint64_t address_count(ranger *r, const address *target, unsigned which);

#endif
