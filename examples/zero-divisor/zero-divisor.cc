/* A GCC plugin that warns of a divisor that is zero on some way into its block. */
#include "gcc-plugin.h"
#include "plugin-version.h"

#include "backend.h"
#include "tree.h"
#include "gimple.h"
#include "tree-pass.h"
#include "ssa.h"
#include "context.h"
#include "diagnostic-core.h"
#include "gimple-iterator.h"

#include <rvrp.h>

int plugin_is_GPL_compatible;

namespace
{

bool is_zero(const rvrp_range *range)
{
    return rvrp_singleton(range, nullptr) && rvrp_may_be(range, 0);
}

/* What the divisor is called on the edge: a PHI of the block stands for its argument. */
tree incoming_value(tree divisor, edge e)
{
    while (gimple_assign_ssa_name_copy_p(SSA_NAME_DEF_STMT(divisor)))
        divisor = gimple_assign_rhs1(SSA_NAME_DEF_STMT(divisor));
    gphi *phi = dyn_cast<gphi *>(SSA_NAME_DEF_STMT(divisor));
    return phi && gimple_bb(phi) == e->dest ? PHI_ARG_DEF_FROM_EDGE(phi, e) : divisor;
}

void check_division(rvrp_ranger *ranger, gimple *division)
{
    tree divisor = gimple_assign_rhs2(division);
    const rvrp_range *range = rvrp_range_at(ranger, divisor, division);
    if (TREE_CODE(divisor) != SSA_NAME || !rvrp_may_be(range, 0))
        return;
    edge e;
    edge_iterator next;
    FOR_EACH_EDGE (e, next, gimple_bb(division)->preds)
        if (is_zero(rvrp_range_on_edge(ranger, incoming_value(divisor, e), e))) {
            warning_at(gimple_location(division), 0, "the divisor is zero on one path to here; it is in %s",
                       rvrp_text(ranger, range));
            return;
        }
}

bool is_division(gimple *stmt)
{
    return is_gimple_assign(stmt) &&
           (gimple_assign_rhs_code(stmt) == TRUNC_DIV_EXPR || gimple_assign_rhs_code(stmt) == TRUNC_MOD_EXPR);
}

const pass_data description = {GIMPLE_PASS, "zero_divisor", OPTGROUP_NONE, TV_NONE, PROP_ssa, 0, 0, 0, 0};

struct zero_divisor_pass : gimple_opt_pass {
    zero_divisor_pass() : gimple_opt_pass(description, g) {}

    unsigned execute(function *fun) override
    {
        if (const char *why = rvrp_unavailable())
            fatal_error(UNKNOWN_LOCATION, "zero-divisor: %s", why);
        rvrp_ranger *ranger = rvrp_open(fun);
        basic_block bb;
        FOR_EACH_BB_FN (bb, fun)
            for (gimple_stmt_iterator at = gsi_start_bb(bb); !gsi_end_p(at); gsi_next(&at))
                if (is_division(gsi_stmt(at)))
                    check_division(ranger, gsi_stmt(at));
        rvrp_close(ranger);
        return 0;
    }
};

} // namespace

int plugin_init(plugin_name_args *plugin, plugin_gcc_version *version)
{
    if (!plugin_default_version_check(version, &gcc_version))
        return 1;
    register_pass_info place = {new zero_divisor_pass, "ssa", 1, PASS_POS_INSERT_AFTER};
    register_callback(plugin->base_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
    return 0;
}
