/* How one static variable is replaced by another. The compiler's adapter implements it. */
#ifndef RVRP_HOST_REPLACE_H
#define RVRP_HOST_REPLACE_H

#include "host/edit.h"
#include "host/program.h"

ir_layout edit_integer_type(int_type type);
ir_layout edit_array_type(ir_layout like, ir_layout element);
ir_layout edit_record_type(const ir_member *members, unsigned count);

/* A variable like the old one, of a type that has the same nesting. Null if the initial value cannot be
   converted. It is not part of the program until edit_replace_variable, which takes the old one out. */
ir_value edit_variable_like(ir_value old, ir_layout type);
void edit_replace_variable(ir_value old, ir_value replacement);

/* Into an array by its index, or else to the element or member at the position, counted from zero. */
typedef struct {
    ir_value index;
    uint64_t position;
} edit_step;

typedef struct {
    ir_value variable;
    const edit_step *step;
    unsigned step_count;
    unsigned skipped;      /* the first steps, into arrays, for which the displacement stands */
    ir_value displacement; /* in bytes; null if none is skipped */
    bool keeps_type;       /* the part is not taken apart, and the access stays of the type that it has */
} edit_route;

/* Makes the cursor's statement read or write what the route leads to, converting an integer on the way. */
void edit_reroute(edit_cursor *at, bool is_write, const edit_route *route);

/* For a statement whose result, if any, only other discarded statements use. */
void edit_discard(ir_function *fn, ir_stmt stmt);

/* -fopt-info, at the variable's declaration. */
void host_remark_on_variable(ir_value variable, const char *text);

#endif
