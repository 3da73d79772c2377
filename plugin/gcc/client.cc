/* Vets the functions and objects that other plugins ask about. */
#include "gcc/floats.h"

extern "C" {
#include "driver/client.h"
}

namespace
{

struct client_function : ir_function {
    explicit client_function(function *fun) : ir_function(fun), found(dom_info_state(fun, CDI_DOMINATORS)) {}
    dom_state found;
};

} // namespace

session *client_session(function *fun)
{
    return fun && fun == cfun ? current_session() : nullptr;
}

ir_function *client_attach(function *fun)
{
    if (!fun->cfg || !gimple_in_ssa_p(fun) || fun->curr_properties & PROP_rtl || need_ssa_update_p(fun))
        return nullptr;
    auto_vec<int> order;
    order.safe_grow(unsigned(n_basic_blocks_for_fn(fun)));
    int reached = pre_and_rev_post_order_compute_fn(fun, order.address(), nullptr, false);
    return reached == n_basic_blocks_for_fn(fun) - NUM_FIXED_BLOCKS ? new client_function(fun) : nullptr;
}

void client_detach(ir_function *fn)
{
    client_function *attached = static_cast<client_function *>(fn);
    if (attached->found == DOM_NO_FAST_QUERY && dom_info_state(fn->fun, CDI_DOMINATORS) == DOM_OK)
        fn->fun->cfg->x_dom_computed[0] = DOM_NO_FAST_QUERY;
    delete attached;
}

bool client_is_intact(ir_function *fn)
{
    return !fn->has_dominators || dom_info_state(fn->fun, CDI_DOMINATORS) == DOM_OK;
}

bool client_has_value(ir_function *fn, ir_value handle)
{
    tree value = theirs(handle);
    if (!value || TREE_CODE(value) != SSA_NAME)
        return value && is_gimple_min_invariant(value) &&
               (is_tracked_operand(value) || is_float(TREE_TYPE(value)));
    return SSA_NAME_VERSION(value) < num_ssa_names && ssa_name(SSA_NAME_VERSION(value)) == value &&
           (is_tracked_name(value) || is_float_name(value)) &&
           (SSA_NAME_IS_DEFAULT_DEF(value) || client_block_of(fn, ours(SSA_NAME_DEF_STMT(value))));
}

bool client_has_block(ir_function *fn, ir_block handle)
{
    basic_block b = theirs(handle);
    return b && b->index < last_basic_block_for_fn(fn->fun) && BASIC_BLOCK_FOR_FN(fn->fun, b->index) == b;
}

bool client_has_edge(ir_function *fn, ir_edge handle)
{
    edge e = theirs(handle);
    return e && client_has_block(fn, ours(e->dest)) && e->dest_idx < EDGE_COUNT(e->dest->preds) &&
           EDGE_PRED(e->dest, e->dest_idx) == e;
}

ir_block client_block_of(ir_function *fn, ir_stmt stmt)
{
    ir_block b = stmt ? ours(gimple_bb(theirs(stmt))) : nullptr;
    return client_has_block(fn, b) ? b : nullptr;
}

ir_value client_phi_result(ir_stmt stmt)
{
    return gimple_code(theirs(stmt)) == GIMPLE_PHI ? ours(gimple_phi_result(theirs(stmt))) : nullptr;
}
