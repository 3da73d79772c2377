/* GCC makes "return term + f (rest)" a loop that adds the terms in the opposite order, in the same signed
   type. That sum can overflow where the source's does not, and any range near it then leads both GCC and rvrp
   astray. So its steps are made unsigned, which costs no instruction. */
#include "gcc/passes.h"

namespace
{

bool has_accumulator(function *fun)
{
    tree sum = maybe_get_identifier("add_acc"), product = maybe_get_identifier("mult_acc"), name;
    unsigned i;
    if (sum || product)
        FOR_EACH_SSA_NAME (i, name, fun)
            if (!SSA_NAME_VAR(name) && SSA_NAME_IDENTIFIER(name) &&
                (SSA_NAME_IDENTIFIER(name) == sum || SSA_NAME_IDENTIFIER(name) == product))
                return true;
    return false;
}

/* Not all steps have an accumulator's name, but none has a position in the source. */
bool is_signed_step(gimple *stmt)
{
    tree_code code = is_gimple_assign(stmt) ? gimple_assign_rhs_code(stmt) : ERROR_MARK;
    if (gimple_has_location(stmt) ||
        (code != PLUS_EXPR && code != MINUS_EXPR && code != MULT_EXPR && code != NEGATE_EXPR))
        return false;
    tree type = TREE_TYPE(gimple_assign_lhs(stmt));
    return is_tracked(type) && TYPE_OVERFLOW_UNDEFINED(type);
}

void make_unsigned(ir_function *fn, gimple *step)
{
    edit_cursor at = {fn, ours(step), false, false, nullptr};
    tree type = unsigned_type_for(TREE_TYPE(gimple_assign_lhs(step))), second = gimple_assign_rhs2(step);
    tree first = emit_as(&at, type, gimple_assign_rhs1(step));
    tree value = emit_assign(&at, type, gimple_assign_rhs_code(step), first,
                             second ? emit_as(&at, type, second) : NULL_TREE);
    gimple_stmt_iterator place = gsi_for_stmt(step);
    gsi_replace(&place, gimple_build_assign(gimple_assign_lhs(step), NOP_EXPR, value), false);
}

struct accumulator_pass : gimple_opt_pass {
    accumulator_pass()
        : gimple_opt_pass({GIMPLE_PASS, "*rvrp_accumulators", OPTGROUP_NONE, TV_PLUGIN_RUN, 0, 0, 0, 0, 0}, g)
    {
    }

    opt_pass *clone() override
    {
        return new accumulator_pass;
    }

    bool gate(function *fun) override
    {
        return is_optimizing() && has_accumulator(fun);
    }

    unsigned execute(function *fun) override
    {
        ir_function fn(fun);
        unsigned i;
        tree name;
        FOR_EACH_SSA_NAME (i, name, fun)
            if (is_signed_step(SSA_NAME_DEF_STMT(name)) && gimple_bb(SSA_NAME_DEF_STMT(name)))
                make_unsigned(&fn, SSA_NAME_DEF_STMT(name));
        return fn.finish_edits();
    }
};

} // namespace

void add_accumulator_pass(const char *plugin)
{
    register_pass_info after_each = {new accumulator_pass, "tailr", 0, PASS_POS_INSERT_AFTER};
    register_callback(plugin, PLUGIN_PASS_MANAGER_SETUP, nullptr, &after_each);
}
