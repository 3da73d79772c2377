/* What narrowing needs from the compiler beyond the other interfaces. The adapter implements it. */
#ifndef RVRP_HOST_NARROW_H
#define RVRP_HOST_NARROW_H

#include "host/edit.h"

typedef struct {
    unsigned word_bits;
    unsigned instruction_cost; /* of the simplest one */
    bool wants_speed;          /* rather than size */
    bool traps_on_overflow;
} host_target;

/* These two hold for the current function. The cost is that of a multiplication or a division, in a type no
   wider than a word. */
host_target host_target_facts(void);
unsigned host_cost(op_code code, int_type type);

/* The header of the loop around the block, if that has a shape that the compiler might vectorise. Such a
   loop has one exit, by the condition that ends *exit. */
ir_block ir_vector_loop(ir_function *fn, ir_block block, ir_block *exit);

unsigned ir_use_count(ir_value name);

/* The integer name that the statement converts to floating point, or null. */
ir_value ir_float_source(ir_stmt stmt);

/* Gives new operands to a condition or, with a null `second`, to a conversion to floating point. */
void edit_set_operands(ir_stmt stmt, ir_value first, ir_value second);

/* A new PHI beside the given one. It needs every argument, which is converted to its type on the edge, and
   then edit_finish_phis. */
ir_value edit_add_phi(ir_stmt beside, int_type type);
void edit_set_phi_argument(ir_value phi, unsigned index, ir_value argument);
void edit_finish_phis(ir_function *fn);

/* Its result must be unused, as it is after edit_redefine. */
void edit_remove_phi(ir_stmt phi);

/* How many arguments the PHI has now. */
unsigned ir_phi_arity(ir_stmt phi);

#endif
