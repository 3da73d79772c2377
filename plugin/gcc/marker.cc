/* Reads and edits the calls of include/rvrp-prove.h. Their arguments are: role, text, value, start, label. */
#include "gcc/floats.h"
#include "gcc/passes.h"

extern "C" {
#include "host/marker.h"
#include "explain/proofs.h"
}

namespace
{

const char ATTRIBUTE[] = "rvrp_marker";

/* A marker must not clobber memory. GCC then sees no effect in a call of the function that it is in, and
   would delete that, unless the one that does not return is also "const, but may not return". */
tree take_attribute(tree *decl, tree, tree, int, bool *)
{
    if (TREE_CODE(*decl) != FUNCTION_DECL)
        return NULL_TREE;
    DECL_IS_NOVOPS(*decl) = true;
    if (VOID_TYPE_P(TREE_TYPE(TREE_TYPE(*decl))))
        TREE_READONLY(*decl) = DECL_LOOPING_CONST_OR_PURE_P(*decl) = true;
    return NULL_TREE;
}

void add_attribute(void *, void *)
{
    static const attribute_spec spec = {ATTRIBUTE, 0, 0, true, false, false, false, take_attribute, nullptr};
    register_attribute(&spec);
}

tree argument(gimple *call, unsigned index)
{
    return index < gimple_call_num_args(call) ? gimple_call_arg(call, index) : NULL_TREE;
}

gcall *build_marker(tree callee, marker_role role, const marker *start, tree value, const char *label)
{
    gimple *first = theirs(start->stmt);
    gcall *call =
        gimple_build_call(callee, 5, build_int_cst(integer_type_node, role), argument(first, 1), value,
                          theirs(start->start), build_string_literal(unsigned(strlen(label) + 1), label));
    gimple_set_location(call, gimple_location(first));
    return call;
}

/* A side branch starts at the last statement of a block, and ends at that of another. */
bool has_markers(function *fun)
{
    basic_block b;
    marker ignored;
    FOR_EACH_BB_FN (b, fun) {
        gimple *last = gsi_stmt(gsi_last_nondebug_bb(b));
        tree tested = last && is_a<gcond *>(last) ? gimple_cond_lhs(last) : NULL_TREE;
        if (tested && TREE_CODE(tested) == SSA_NAME)
            last = SSA_NAME_DEF_STMT(tested);
        if (last && marker_read(ours(last), &ignored))
            return true;
    }
    return false;
}

void run_step(function *fun, proofs_step step)
{
    if (!has_markers(fun))
        return;
    ir_function fn(fun);
    proofs_run(current_session(), &fn, is_optimizing() ? step : PROOFS_DISCARD);
    if (fn.finish_edits())
        cleanup_tree_cfg(TODO_update_ssa);
    if (need_ssa_update_p(fun))
        update_ssa(TODO_update_ssa);
}

struct marker_pass : gimple_opt_pass {
    marker_pass(const char *name, proofs_step step)
        : gimple_opt_pass({GIMPLE_PASS, name, OPTGROUP_NONE, TV_PLUGIN_RUN, PROP_cfg | PROP_ssa, 0, 0, 0, 0},
                          g),
          step(step)
    {
    }

    unsigned execute(function *fun) override
    {
        run_step(fun, step);
        return 0;
    }

    proofs_step step;
};

} // namespace

bool marker_read(ir_stmt stmt, marker *out)
{
    gimple *call = theirs(stmt);
    tree callee = is_gimple_call(call) ? gimple_call_fndecl(call) : NULL_TREE;
    if (!callee || !DECL_IS_NOVOPS(callee) || !lookup_attribute(ATTRIBUTE, DECL_ATTRIBUTES(callee)) ||
        !argument(call, 1) || !tree_fits_uhwi_p(argument(call, 0)) || !c_getstr(argument(call, 1)))
        return false;
    tree value = argument(call, 2), label = argument(call, 4);
    *out = {stmt,
            marker_role(tree_to_uhwi(argument(call, 0))),
            c_getstr(argument(call, 1)),
            value && (is_tracked_operand(value) || is_float(TREE_TYPE(value))) ? ours(value) : nullptr,
            ours(value ? argument(call, 3) : gimple_call_lhs(call)),
            label ? c_getstr(label) : nullptr};
    return true;
}

void marker_tie(const marker *start, const marker *end)
{
    gimple *old = theirs(end->stmt);
    gcall *call =
        build_marker(gimple_call_fndecl(old), end->role, start,
                     end->value ? theirs(end->value) : build_zero_cst(complex_double_type_node), "");
    gimple_call_set_ctrl_altering(call, true);
    gimple_stmt_iterator place = gsi_for_stmt(old);
    gsi_replace(&place, call, false);
    gimple_set_location(call, gimple_location(theirs(start->stmt)));
}

void marker_add_operand(const marker *start, ir_stmt before, ir_value value, const char *label)
{
    if (SSA_NAME_OCCURS_IN_ABNORMAL_PHI(theirs(value)))
        return;
    gimple_stmt_iterator place = gsi_for_stmt(theirs(before));
    tree callee = gimple_call_fndecl(theirs(start->stmt));
    gsi_insert_before(&place, build_marker(callee, MARKER_OPERAND, start, theirs(value), label),
                      GSI_SAME_STMT);
}

void marker_remove(ir_function *fn, const marker *start)
{
    if (start->start)
        replace_uses_by(theirs(start->start), integer_zero_node);
    gimple_stmt_iterator place = gsi_for_stmt(theirs(start->stmt));
    gsi_remove(&place, true);
    release_defs(theirs(start->stmt));
    fn->changed_cfg = true;
}

void marker_diagnose(const marker *m, bool is_error, const char *text)
{
    /* Without its block, or only some releases would add the inlining context themselves. */
    location_t place = expansion_point_location(LOCATION_LOCUS(gimple_location(theirs(m->stmt))));
    if (is_error)
        error_at(LOCATION_LOCUS(place), "rvrp: %s", text);
    else
        inform(LOCATION_LOCUS(place), "rvrp: %s", text);
    for (tree scope = gimple_block(theirs(m->stmt)); scope && TREE_CODE(scope) == BLOCK;
         scope = BLOCK_SUPERCONTEXT(scope)) {
        tree origin = inlined_function_outer_scope_p(scope) ? block_ultimate_origin(scope) : NULL_TREE;
        if (origin && DECL_P(origin))
            inform(LOCATION_LOCUS(BLOCK_SOURCE_LOCATION(scope)), "rvrp: in %qs, inlined here",
                   lang_hooks.decl_printable_name(origin, 1));
    }
}

void settle_proofs(function *fun, stage when)
{
    if (when <= STAGE_LOOPS)
        run_step(fun, when == STAGE_LOOPS ? PROOFS_DECIDE : PROOFS_TRY);
}

void add_marker_passes(const char *plugin)
{
    register_callback(plugin, PLUGIN_ATTRIBUTES, add_attribute, nullptr);
    /* The second is for what is inlined into a function that is not optimised. */
    register_pass_info places[] = {
        {new marker_pass("*rvrp_prepare", PROOFS_PREPARE), "ssa", 1, PASS_POS_INSERT_AFTER},
        {new marker_pass("*rvrp_decide", PROOFS_DECIDE), "sanopt", 1, PASS_POS_INSERT_BEFORE}};
    for (register_pass_info &place : places)
        register_callback(plugin, PLUGIN_PASS_MANAGER_SETUP, nullptr, &place);
}
