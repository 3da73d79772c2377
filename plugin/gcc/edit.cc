/* Changes existing statements. */
#include "gcc/adapter.h"

unsigned ir_function::finish_edits()
{
    if (has_edge_insertions)
        gsi_commit_edge_inserts();
    /* Not sooner, since a handler that goes may hold statements that are still to be changed. */
    if (may_throw_less) {
        free_dominance_info(fun, CDI_DOMINATORS);
        basic_block b;
        FOR_EACH_BB_FN (b, fun)
            gimple_purge_dead_eh_edges(b);
        changed_cfg = true;
    }
    if (changed_cfg) {
        free_dominance_info(fun, CDI_DOMINATORS);
        if (loops_for_fn(fun))
            loops_state_set(fun, LOOPS_NEED_FIXUP);
    }
    /* The next pass is likely to want them. */
    owns_dominators = false;
    if (changed_memory)
        mark_virtual_operands_for_renaming(fun);
    return (changed_cfg ? TODO_cleanup_cfg : 0) | (changed_memory ? TODO_update_ssa_only_virtuals : 0);
}

bool edit_can_redefine(ir_function *fn, ir_value name)
{
    gimple *stmt = SSA_NAME_DEF_STMT(theirs(name));
    return !SSA_NAME_OCCURS_IN_ABNORMAL_PHI(theirs(name)) && gimple_code(stmt) != GIMPLE_ASM &&
           !(is_gimple_call(stmt) && gimple_call_must_tail_p(as_a<gcall *>(stmt))) &&
           edit_can_insert(fn, ours(stmt), true);
}

namespace
{

bool must_stay(gimple *stmt)
{
    return gimple_code(stmt) != GIMPLE_PHI &&
           (gimple_has_side_effects(stmt) || gimple_vdef(stmt) || stmt_could_throw_p(cfun, stmt));
}

} // namespace

edit_cursor edit_begin_redefine(ir_function *fn, ir_value name)
{
    gimple *stmt = SSA_NAME_DEF_STMT(theirs(name));
    return {fn, ours(stmt), must_stay(stmt), false, nullptr};
}

void edit_redefine(edit_cursor *at, ir_value handle, ir_value replacement)
{
    tree name = theirs(handle), value = emit_as(at, TREE_TYPE(name), theirs(replacement));
    gimple *old = theirs(at->anchor);
    gimple_stmt_iterator place = gsi_for_stmt(old);
    if (gimple_code(old) != GIMPLE_PHI && !at->after) {
        gsi_replace(&place, gimple_build_assign(name, value), false);
        return;
    }
    /* The old statement gets a result that nothing uses, and dead code elimination sees to the rest. */
    tree unused = make_ssa_name(TREE_TYPE(name), old);
    if (gphi *phi = dyn_cast<gphi *>(old))
        gimple_phi_set_result(phi, unused);
    else
        gimple_set_lhs(old, unused);
    update_stmt(old);
    emit_statement(at, gimple_build_assign(name, value));
}

void edit_fold_branch(ir_function *fn, ir_stmt branch, bool is_true)
{
    gcond *cond = as_a<gcond *>(theirs(branch));
    if (is_true)
        gimple_cond_make_true(cond);
    else
        gimple_cond_make_false(cond);
    update_stmt(cond);
    fn->changed_cfg = true;
}

void edit_prune_switch(ir_function *fn, ir_stmt branch, const bool *keep_case, bool keep_default)
{
    gswitch *choice = as_a<gswitch *>(theirs(branch));
    unsigned count = 1;
    for (unsigned i = 1; i < gimple_switch_num_labels(choice); i++)
        if (keep_case[i - 1])
            gimple_switch_set_label(choice, count++, gimple_switch_label(choice, i));
    if (!keep_default && count > 1)
        CASE_LABEL(gimple_switch_default_label(choice)) = CASE_LABEL(gimple_switch_label(choice, --count));
    gimple_switch_set_num_labels(choice, count);

    hash_set<basic_block> reached;
    for (unsigned i = 0; i < count; i++)
        reached.add(gimple_switch_label_bb(fn->fun, choice, i));
    free_dominance_info(fn->fun, CDI_DOMINATORS);
    edge e;
    for (edge_iterator next = ei_start(gimple_bb(choice)->succs); (e = ei_safe_edge(next));)
        if (reached.contains(e->dest))
            ei_next(&next);
        else
            remove_edge(e);
    fn->changed_cfg = true;
}

namespace
{

bool is_merged(tree function)
{
    cgraph_node *node = function ? cgraph_node::get(function) : nullptr;
    return node && node->icf_merged;
}

tree without_null_promises(tree type)
{
    tree kept =
        remove_attribute("nonnull", remove_attribute("returns_nonnull", copy_list(TYPE_ATTRIBUTES(type))));
    return build_type_attribute_variant(type, kept);
}

/* GCC believes the declaration of whichever twin it kept. It had drawn all that it could from that before it
   merged them, but a change gives it more to go on. */
void drop_merged_promises(function *fun)
{
    if (is_merged(fun->decl))
        TREE_TYPE(fun->decl) = without_null_promises(TREE_TYPE(fun->decl));
    basic_block b;
    FOR_EACH_BB_FN (b, fun)
        for (gimple *stmt = bb_seq(b); stmt; stmt = stmt->next)
            if (is_gimple_call(stmt) && is_merged(gimple_call_fndecl(stmt)))
                gimple_call_set_fntype(as_a<gcall *>(stmt), without_null_promises(gimple_call_fntype(stmt)));
}

} // namespace

/* GCC hands a range on only to a name that has none, so each gets one that says nothing. */
void edit_isolate_ranges(ir_function *fn)
{
    drop_merged_promises(fn->fun);
    bool keeps_parameters = !is_merged(fn->fun->decl);
    unsigned i;
    tree name;
    FOR_EACH_SSA_NAME (i, name, fn->fun) {
        if (!is_tracked_name(name) || (SSA_NAME_IS_DEFAULT_DEF(name) && keeps_parameters))
            continue;
        if (POINTER_TYPE_P(TREE_TYPE(name)))
            get_ptr_info(name)->pt.null = 1;
        else
            compat::blank_range(name);
    }
}
