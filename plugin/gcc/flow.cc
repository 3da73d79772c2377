/* Reads blocks, edges, branches, PHIs and the uses of names. */
#include "gcc/floats.h"

ir_function::ir_function(function *fun) : fun(fun) {}

ir_function::~ir_function()
{
    if (owns_dominators)
        free_dominance_info(fun, CDI_DOMINATORS);
    delete statement_order;
    delete round_counters;
}

void ir_function::need_dominators()
{
    if (!has_dominators && dom_info_state(fun, CDI_DOMINATORS) != DOM_OK) {
        owns_dominators = !dom_info_available_p(fun, CDI_DOMINATORS);
        calculate_dominance_info(CDI_DOMINATORS);
    }
    has_dominators = true;
}

ir_block ir_entry_block(ir_function *fn)
{
    return ours(ENTRY_BLOCK_PTR_FOR_FN(fn->fun));
}

ir_block_info ir_block_of(ir_function *fn, ir_block handle)
{
    basic_block b = theirs(handle);
    fn->need_dominators();
    return {bb_dom_dfs_in(CDI_DOMINATORS, b), bb_dom_dfs_out(CDI_DOMINATORS, b),
            ours(get_immediate_dominator(CDI_DOMINATORS, b)), EDGE_COUNT(b->preds)};
}

ir_edge ir_predecessor(ir_block b, unsigned index)
{
    return ours(EDGE_PRED(theirs(b), index));
}

ir_edge_info ir_edge_of(ir_edge e)
{
    return {ours(theirs(e)->src), ours(theirs(e)->dest), theirs(e)->dest_idx};
}

ir_block ir_common_dominator(ir_function *fn, ir_block a, ir_block b)
{
    return ours(nearest_common_dominator(CDI_DOMINATORS, theirs(a), theirs(b)));
}

ir_block ir_next_dominated(ir_function *fn, ir_block b, ir_block previous)
{
    return ours(previous ? next_dom_son(CDI_DOMINATORS, theirs(previous))
                         : first_dom_son(CDI_DOMINATORS, theirs(b)));
}

ir_value ir_next_phi(ir_block b, ir_value previous)
{
    gimple *phi = previous ? SSA_NAME_DEF_STMT(theirs(previous))->next : phi_nodes(theirs(b));
    while (phi && !(is_tracked_name(gimple_phi_result(phi)) && !is_round_counter(gimple_phi_result(phi))))
        phi = phi->next;
    return phi ? ours(gimple_phi_result(phi)) : nullptr;
}

ir_value ir_phi_argument(ir_stmt phi, unsigned index)
{
    return ours(gimple_phi_arg_def(theirs(phi), index));
}

bool ir_precedes(ir_function *fn, ir_stmt a, ir_stmt b)
{
    if (gimple_code(theirs(a)) == GIMPLE_PHI || gimple_code(theirs(b)) == GIMPLE_PHI)
        return gimple_code(theirs(b)) != GIMPLE_PHI;
    if (!fn->statement_order)
        fn->statement_order = new hash_map<gimple *, unsigned>;
    if (!fn->statement_order->get(theirs(a))) {
        unsigned count = 0;
        for (gimple *stmt = bb_seq(gimple_bb(theirs(a))); stmt; stmt = stmt->next)
            fn->statement_order->put(stmt, count++);
    }
    unsigned first = *fn->statement_order->get(theirs(a));
    return first < *fn->statement_order->get(theirs(b));
}

/* Labels can have a type of their own. */
static bool range_of_labels_fits(gswitch *choice, int_type type)
{
    tree first = gimple_switch_label(choice, 1),
         last = gimple_switch_label(choice, gimple_switch_num_labels(choice) - 1);
    return number_fits(number_in(CASE_LOW(first)), type) &&
           number_fits(number_in(CASE_HIGH(last) ? CASE_HIGH(last) : CASE_LOW(last)), type);
}

void ir_branch_of(ir_function *fn, ir_block b, ir_branch *out)
{
    gimple *last = gsi_stmt(gsi_last_nondebug_bb(theirs(b)));
    *out = ir_branch();
    out->stmt = ours(last);
    if (!last || gimple_location(last) == TEST_LOCATION)
        return;
    if (gcond *cond = dyn_cast<gcond *>(last)) {
        bool compares_integers =
            is_tracked_operand(gimple_cond_lhs(cond)) && is_tracked_operand(gimple_cond_rhs(cond));
        if (compares_integers ? !op_code_of(gimple_cond_code(cond), &out->comparison)
                              : !read_float_condition(out, cond))
            return;
        edge if_true, if_false;
        extract_true_false_edges_from_block(theirs(b), &if_true, &if_false);
        out->kind = IR_CONDITION;
        out->operand[0] = ours(gimple_cond_lhs(cond));
        out->operand[1] = ours(gimple_cond_rhs(cond));
        out->if_true = ours(if_true);
        out->if_false = ours(if_false);
    } else if (gswitch *choice = dyn_cast<gswitch *>(last)) {
        tree index = gimple_switch_index(choice);
        out->case_count = gimple_switch_num_labels(choice) - 1;
        bool is_plain = is_tracked_operand(index) && out->case_count &&
                        range_of_labels_fits(choice, int_type_of(TREE_TYPE(index)));
        out->kind = is_plain ? IR_SWITCH : IR_JUMP;
        out->operand[0] = ours(index);
        out->if_false = ours(gimple_switch_default_edge(fn->fun, choice));
    }
}

ir_case ir_case_of(ir_function *fn, ir_stmt switch_stmt, unsigned index)
{
    gswitch *choice = as_a<gswitch *>(theirs(switch_stmt));
    tree label = gimple_switch_label(choice, index + 1);
    return {number_in(CASE_LOW(label)), number_in(CASE_HIGH(label) ? CASE_HIGH(label) : CASE_LOW(label)),
            ours(gimple_switch_edge(fn->fun, choice, index + 1))};
}

namespace
{

int argument_position(gcall *call, tree name)
{
    for (unsigned i = 0; gimple_call_fndecl(call) && i < gimple_call_num_args(call); i++)
        if (gimple_call_arg(call, i) == name)
            return int(i);
    return -1;
}

/* The base of an address that ivopts has rewritten is any term of a sum, and can be null. */
bool dereferences(gimple *stmt, tree pointer)
{
    for (unsigned i = 0; i < gimple_num_ops(stmt); i++) {
        tree base = gimple_op(stmt, i);
        while (base && handled_component_p(base))
            base = TREE_OPERAND(base, 0);
        if (base && TREE_CODE(base) == TARGET_MEM_REF)
            return false;
    }
    return infer_nonnull_range_by_dereference(stmt, pointer);
}

void visit_result(gimple *stmt, tree result, ir_use_visitor *visit, void *context)
{
    ir_use found = {ours(stmt), ours(gimple_bb(stmt)), ours(result), false, false, false, -1};
    if (is_tracked_name(result) || is_float_name(result))
        visit(context, &found);
}

/* The two halves of an overflow builtin's result count as computed from its arguments. */
void visit_parts(tree whole, ir_use_visitor *visit, void *context)
{
    imm_use_iterator iterator;
    use_operand_p use;
    FOR_EACH_IMM_USE_FAST (use, iterator, whole) {
        gimple *stmt = USE_STMT(use);
        if (is_gimple_assign(stmt))
            visit_result(stmt, gimple_assign_lhs(stmt), visit, context);
    }
}

} // namespace

void ir_visit_uses(ir_function *fn, ir_value handle, ir_use_visitor *visit, void *context)
{
    tree name = theirs(handle);
    imm_use_iterator iterator;
    use_operand_p use;
    FOR_EACH_IMM_USE_FAST (use, iterator, name) {
        gimple *stmt = USE_STMT(use);
        enum gimple_code code = gimple_code(stmt);
        if (is_copying_phi(stmt))
            visit_result(stmt, gimple_phi_result(stmt), visit, context);
        if ((code != GIMPLE_ASSIGN && code != GIMPLE_CALL && code != GIMPLE_COND && code != GIMPLE_SWITCH) ||
            gimple_location(stmt) == TEST_LOCATION || !gimple_bb(stmt))
            continue;
        ir_use found = {ours(stmt), ours(gimple_bb(stmt)),
                        nullptr,    code == GIMPLE_COND || code == GIMPLE_SWITCH,
                        false,      false,
                        -1};
        tree result = gimple_get_lhs(stmt);
        if ((is_tracked_name(result) || is_float_name(result)) && (code == GIMPLE_CALL || !gimple_vuse(stmt)))
            found.result = ours(result);
        /* On an exceptional edge the statement has not finished, so it says nothing. */
        bool completes = !found.is_branch && gimple_vuse(stmt) && !stmt_ends_bb_p(stmt);
        found.needs_object = completes && POINTER_TYPE_P(TREE_TYPE(name)) &&
                             (dereferences(stmt, name) ||
                              (keeps_attributes(stmt) && infer_nonnull_range_by_attribute(stmt, name)));
        if (gcall *call = dyn_cast<gcall *>(stmt)) {
            found.is_check = gimple_call_internal_p(call);
            found.argument = completes ? argument_position(call, name) : -1;
            if (found.is_check && result && TREE_CODE(result) == SSA_NAME &&
                TREE_CODE(TREE_TYPE(result)) == COMPLEX_TYPE)
                visit_parts(result, visit, context);
        }
        if (found.result || found.is_branch || found.is_check || found.needs_object || found.argument >= 0)
            visit(context, &found);
    }
}
