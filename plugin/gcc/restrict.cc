/* C lets no other pointer change what is accessed through a restrict parameter while its function runs. If
   the parameter is only ever dereferenced, no callee has one that is based on it.

   That must be so in the source. Where GCC learns what the parameter equals, from a comparison or from the
   callers, it hands on that value in the parameter's place. */
#include "gcc/restrict.h"
#include "gcc/passes.h"

#include "gimple-walk.h"

extern "C" {
#include "host/aliasing.h"
}

namespace
{

const char ONLY_DEREFERENCED[] = "rvrp only dereferenced";

/* A restrict parameter with more uses than this is taken for an ordinary one. */
const unsigned RESTRICT_USES = 200;

bool count_dereference(gimple *, tree base, tree, void *data)
{
    auto *sought = static_cast<std::pair<tree, unsigned> *>(data);
    sought->second += TREE_CODE(base) == MEM_REF && TREE_OPERAND(base, 0) == sought->first;
    return false;
}

bool tests_for_null(gimple *stmt)
{
    return gimple_call_internal_p(stmt, IFN_UBSAN_NULL) ||
           (gimple_code(stmt) == GIMPLE_COND && integer_zerop(gimple_cond_rhs(stmt)));
}

bool is_only_dereferenced(tree pointer)
{
    imm_use_iterator iterator;
    use_operand_p use;
    unsigned count = 0;
    FOR_EACH_IMM_USE_FAST (use, iterator, pointer) {
        gimple *stmt = USE_STMT(use);
        if (is_gimple_debug(stmt) || tests_for_null(stmt))
            continue;
        std::pair<tree, unsigned> sought = {pointer, 0};
        if (!gimple_assign_single_p(stmt) || ++count > RESTRICT_USES)
            return false;
        walk_stmt_load_store_ops(stmt, &sought, count_dereference, count_dereference);
        if (!sought.second || gimple_assign_rhs1(stmt) == pointer)
            return false;
    }
    return true;
}

/* The parameters that front ends make up have the qualifier without the promise. */
bool is_declared_restrict(tree parameter)
{
    return TYPE_RESTRICT(TREE_TYPE(parameter)) && TREE_CODE(TREE_TYPE(parameter)) == POINTER_TYPE &&
           !DECL_ARTIFICIAL(parameter) && !DECL_BY_REFERENCE(parameter) &&
           !DECL_ARTIFICIAL(DECL_CONTEXT(parameter)) && !lang_GNU_Fortran();
}

struct restrict_pass : gimple_opt_pass {
    restrict_pass()
        : gimple_opt_pass({GIMPLE_PASS, "*rvrp_restrict", OPTGROUP_NONE, TV_NONE, 0, 0, 0, 0, 0}, g)
    {
    }

    unsigned execute(function *fun) override
    {
        for (tree parameter = DECL_ARGUMENTS(fun->decl); parameter; parameter = DECL_CHAIN(parameter)) {
            tree name = is_declared_restrict(parameter) ? ssa_default_def(fun, parameter) : NULL_TREE;
            if (name && is_only_dereferenced(name))
                DECL_ATTRIBUTES(parameter) =
                    tree_cons(get_identifier(ONLY_DEREFERENCED), NULL_TREE, DECL_ATTRIBUTES(parameter));
        }
        return 0;
    }
};

} // namespace

void add_restrict_pass(const char *plugin)
{
    register_pass_info place = {new restrict_pass, "ssa", 1, PASS_POS_INSERT_AFTER};
    register_callback(plugin, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
}

/* A copy of the function may be only a part of it, a merged one stands for other sources too, and one that
   GCC has split hands the parameter to its part. */
bool is_sole_access_path(function *fun, tree pointer)
{
    tree parameter = TREE_CODE(pointer) == SSA_NAME ? SSA_NAME_VAR(pointer) : NULL_TREE;
    if (!parameter || !SSA_NAME_IS_DEFAULT_DEF(pointer) ||
        !lookup_attribute(ONLY_DEREFERENCED, DECL_ATTRIBUTES(parameter)))
        return false;
    cgraph_node *own = cgraph_node::get(fun->decl);
    return DECL_ORIGIN(fun->decl) == fun->decl && !own->split_part && !own->icf_merged && !in_lto_p &&
           is_only_dereferenced(pointer);
}

/* GCC has such a pointer point to an object of its own. It does so for a constructor's `this` and for
   Fortran's arguments too. A call can be handed one inside a record, with no name for it here. */
bool ir_has_exclusive_pointers(ir_function *fn)
{
    unsigned i;
    tree name;
    FOR_EACH_SSA_NAME (i, name, fn->fun) {
        gcall *call = dyn_cast<gcall *>(SSA_NAME_DEF_STMT(name));
        if (call && gimple_call_clobber_set(call)->vars_contains_restrict)
            return true;
        if (POINTER_TYPE_P(TREE_TYPE(name)) &&
            (SSA_NAME_POINTS_TO_READONLY_MEMORY(name) ||
             (SSA_NAME_PTR_INFO(name) && SSA_NAME_PTR_INFO(name)->pt.vars_contains_restrict)))
            return true;
    }
    return false;
}
