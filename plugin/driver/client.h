/* Vets what a client hands in, which the engine would take on trust. The compiler's adapter implements it. */
#ifndef RVRP_DRIVER_CLIENT_H
#define RVRP_DRIVER_CLIENT_H

#include "pass/session.h"

struct function;

/* Null unless the function is the current one. */
session *client_session(struct function *fun);

/* Null unless the function is in up-to-date SSA form and all its blocks are reachable. */
ir_function *client_attach(struct function *fun);

/* Leaves the compiler's dominators as client_attach found them. */
void client_detach(ir_function *fn);

/* Whether the dominators that the engine has read are still there. */
bool client_is_intact(ir_function *fn);

/* These take null, and what belongs to no function or to another. */
bool client_has_value(ir_function *fn, ir_value value);
bool client_has_block(ir_function *fn, ir_block b);
bool client_has_edge(ir_function *fn, ir_edge e);
ir_block client_block_of(ir_function *fn, ir_stmt stmt);

/* The result of a PHI; null for any other statement. */
ir_value client_phi_result(ir_stmt stmt);

#endif
