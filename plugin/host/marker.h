/* The calls that include/rvrp-prove.h leaves in a function. The compiler's adapter implements it. */
#ifndef RVRP_HOST_MARKER_H
#define RVRP_HOST_MARKER_H

#include "host/inspect.h"

/* The header has these numbers, and so have the object files of -flto. */
typedef enum {
    MARKER_START,  /* its result leads onto the side branch that has the others */
    MARKER_HOLDS,  /* the branch ends here if the condition is true */
    MARKER_FAILS,  /* and here if it is false */
    MARKER_SHOW,   /* it ends here with the value to show */
    MARKER_OPERAND /* a value that the condition compares */
} marker_role;

typedef struct {
    ir_stmt stmt;
    marker_role role;
    const char *text;  /* the macro's argument */
    ir_value value;    /* null if its type has no ranges */
    ir_value start;    /* the result of its MARKER_START; null until marker_tie */
    const char *label; /* of an operand */
} marker;

bool marker_read(ir_stmt stmt, marker *out);

/* Gives the end of a branch its start's position and result, so that it is not merged with another. */
void marker_tie(const marker *start, const marker *end);

void marker_add_operand(const marker *start, ir_stmt before, ir_value value, const char *label);

/* Cuts off the side branch. */
void marker_remove(ir_function *fn, const marker *start);

/* An error or a note at the macro's use, and where that was inlined. */
void marker_diagnose(const marker *m, bool is_error, const char *text);

#endif
