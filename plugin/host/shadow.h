/* Variables in which `verify` keeps its own account of memory. The compiler's adapter implements it. */
#ifndef RVRP_HOST_SHADOW_H
#define RVRP_HOST_SHADOW_H

#include "host/edit.h"

typedef struct ir_shadow_handle *ir_shadow;

/* It is zero when the function starts, and the compiler knows nothing of what it holds. */
ir_shadow edit_new_shadow(ir_function *fn, int_type type);

ir_value edit_read_shadow(edit_cursor *at, ir_shadow shadow);
void edit_write_shadow(edit_cursor *at, ir_shadow shadow, ir_value value);

#endif
