/* A plugin that, after rvrp has analysed the unit, turns "late_call (x)" into a call of `is_large` and
   "late_store (x)" into a store to `level`. */
#include "gcc-plugin.h"

#include "backend.h"
#include "tree.h"
#include "gimple.h"
#include "tree-pass.h"
#include "ssa.h"
#include "cgraph.h"
#include "context.h"
#include "gimple-iterator.h"

int plugin_is_GPL_compatible;

namespace
{

tree symbol(const char *name)
{
    return symtab_node::get_for_asmname(get_identifier(name))->decl;
}

struct adder : gimple_opt_pass {
    adder() : gimple_opt_pass({GIMPLE_PASS, "*adder", OPTGROUP_NONE, TV_NONE, 0, 0, 0, 0, 0}, g) {}

    unsigned execute(function *fun) override
    {
        basic_block b;
        FOR_EACH_BB_FN (b, fun)
            for (gimple_stmt_iterator at = gsi_start_bb(b); !gsi_end_p(at); gsi_next(&at)) {
                gimple *call = gsi_stmt(at);
                tree callee = is_gimple_call(call) ? gimple_call_fndecl(call) : NULL_TREE;
                if (callee && id_equal(DECL_NAME(callee), "late_call")) {
                    gimple_call_set_fndecl(call, symbol("is_large"));
                } else if (callee && id_equal(DECL_NAME(callee), "late_store")) {
                    gimple *store = gimple_build_assign(symbol("level"), gimple_call_arg(call, 0));
                    gimple_move_vops(store, call);
                    gsi_replace(&at, store, false);
                }
            }
        return 0;
    }
};

} // namespace

int plugin_init(plugin_name_args *plugin, plugin_gcc_version *)
{
    register_pass_info place = {new adder, "nrv", 1, PASS_POS_INSERT_AFTER};
    register_callback(plugin->base_name, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
    return 0;
}
