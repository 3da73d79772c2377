/* Copies a loop, and builds the guard that chooses between it and the copy. */
#include "gcc/loops.h"

extern "C" {
#include "hoist/hoist.h"
#include "host/marker.h"
#include "host/version.h"
}

namespace
{

const char *obstacle_in(gimple *stmt)
{
    marker ignored;
    if (gimple_code(stmt) == GIMPLE_ASM && gimple_location(stmt) != TEST_LOCATION)
        return "the loop has an asm statement";
    if (gimple_code(stmt) == GIMPLE_LABEL && FORCED_LABEL(gimple_label_label(as_a<glabel *>(stmt))))
        return "the loop has a label whose address is taken";
    return marker_read(ours(stmt), &ignored) ? "the loop has a proof that is still open" : nullptr;
}

/* A copy would share the loop's arrays of lanes, but not the mark that ties it to them. */
bool has_simd_lanes(class loop *loop)
{
    for (class loop *inner = loop->inner; inner; inner = inner->next)
        if (has_simd_lanes(inner))
            return true;
    return loop->simduid;
}

const char *obstacle_in(class loop *loop)
{
    if (has_simd_lanes(loop) || loop->in_oacc_kernels_region || !can_duplicate_loop_p(loop))
        return "the compiler cannot copy the loop";
    basic_block *body = get_loop_body(loop);
    const char *found = nullptr;
    for (unsigned i = 0; i < loop->num_nodes; i++)
        for (gimple *stmt = bb_seq(body[i]); stmt && !found; stmt = stmt->next)
            found = obstacle_in(stmt);
    free(body);
    return found;
}

/* The guard reads what the loop would, so any warning about that is given there. */
void keep_quiet(edit_guard *guard)
{
    for (gimple *stmt = bb_seq(gimple_bb(theirs(guard->at.anchor))); stmt; stmt = stmt->next)
        gimple_set_no_warning(stmt, true);
}

/* Ends the test's block with it, and leads its false edge to the copy. */
edge branch_to_copy(gcond *test, basic_block fallback, profile_probability passes)
{
    basic_block b = gimple_bb(test);
    edge passed = split_block(b, test), failed = make_edge(b, fallback, EDGE_FALSE_VALUE);
    passed->flags = EDGE_TRUE_VALUE;
    passed->probability = passes;
    failed->probability = passes.invert();
    return failed;
}

tree substitute(tree *part, int *enters, void *context)
{
    tree *value = static_cast<hash_map<tree, tree> *>(context)->get(*part);
    if (value)
        *part = *value;
    *enters = EXPR_P(*part) && !value;
    return NULL_TREE;
}

/* A name in an address may not be replaced by just any constant. */
tree emit_name(edit_cursor *at, tree type, tree value)
{
    value = emit_as(at, type, value);
    return TREE_CODE(value) == SSA_NAME ? value : emit_assign(at, type, TREE_CODE(value), value);
}

void add_first(basic_block b, gimple *stmt)
{
    gimple_stmt_iterator place = gsi_after_labels(b);
    gsi_insert_before(&place, stmt, GSI_SAME_STMT);
}

/* One more definition of a variable that has a name so far. The update of SSA form sorts them out. */
void assign_first(basic_block b, tree variable, tree_code code, tree first, tree second)
{
    gassign *stmt = gimple_build_assign(make_ssa_name(TREE_TYPE(variable)), code, first, second);
    tree placeholder = gimple_assign_lhs(stmt);
    add_first(b, stmt);
    create_new_def_for(variable, stmt, gimple_assign_lhs_ptr(stmt));
    release_ssa_name(placeholder);
}

void visit_nest(class loop *outer, void (*visit)(class loop *))
{
    visit(outer);
    for (class loop *inner = outer->inner; inner; inner = inner->next)
        visit_nest(inner, visit);
}

void keep_small(class loop *loop)
{
    loop->force_vectorize = false;
    loop->unroll = 1;
}

/* At -O3 GCC writes out each of the rounds that a vectorised loop leaves over, which triples the code to save
   a few jumps. Their loop inherits this mark. */
void keep_leftovers_rolled(class loop *loop)
{
    HOST_WIDE_INT most = get_max_loop_iterations_int(loop);
    if (!loop->inner && !loop->unroll && !flag_unroll_loops &&
        (most < 0 || most > param_max_completely_peel_times))
        loop->unroll = 1;
}

struct hoist_pass : gimple_opt_pass {
    hoist_pass()
        : gimple_opt_pass(
              {GIMPLE_PASS, "rvrp_hoist", OPTGROUP_OTHER, TV_PLUGIN_RUN, PROP_cfg | PROP_ssa, 0, 0, 0, 0}, g)
    {
    }

    bool gate(function *fun) override
    {
        return is_optimizing() && loops_for_fn(fun) && number_of_loops(fun) > 1;
    }

    unsigned execute(function *fun) override
    {
        ir_function fn(fun);
        hoist_run(current_session(), &fn);
        return fn.finish_edits();
    }
};

} // namespace

void add_hoist_pass(const char *plugin, const char *after)
{
    add_pass(plugin, new hoist_pass, "-hoist", after, PASS_POS_INSERT_AFTER);
}

bool ir_is_in_loop(ir_block b)
{
    return theirs(b)->loop_father && loop_outer(theirs(b)->loop_father);
}

bool ir_function_wants_speed(ir_function *fn)
{
    return optimize >= 2 && optimize_function_for_speed_p(fn->fun);
}

bool ir_ends_in_stop(ir_block b)
{
    gimple *last = gsi_stmt(gsi_last_nondebug_bb(theirs(b)));
    return last && is_gimple_call(last) && gimple_call_noreturn_p(last) &&
           !gimple_call_builtin_p(last, BUILT_IN_UNREACHABLE);
}

bool ir_is_exceptional(ir_edge e)
{
    return theirs(e)->flags & EDGE_EH;
}

bool edit_prepare_versions(ir_function *fn)
{
    basic_block b;
    FOR_EACH_BB_FN (b, fn->fun)
        if (bb_has_abnormal_pred(b))
            return false;
    loop_optimizer_init(LOOPS_NORMAL);
    initialize_original_copy_tables();
    fn->changed_cfg = true;
    return true;
}

void edit_finish_versions(ir_function *fn)
{
    free_original_copy_tables();
    if (need_ssa_update_p(fn->fun)) {
        free_dominance_info(fn->fun, CDI_DOMINATORS);
        if (fn->changed_memory)
            mark_virtual_operands_for_renaming(fn->fun);
        fn->changed_memory = false;
        update_ssa(TODO_update_ssa);
    }
    loop_optimizer_finalize(fn->fun);
}

ir_loop_info ir_loop_info_of(ir_function *fn, ir_block header)
{
    class loop *loop = theirs(header)->loop_father;
    if (loop->header != theirs(header))
        return {"the compiler does not take it for a loop", false, false, -1};
    ir_loop_info info = {obstacle_in(loop), !optimize_loop_nest_for_speed_p(loop),
                         profile_status_for_fn(fn->fun) == PROFILE_READ && loop->header->count.reliable_p(),
                         get_max_loop_iterations_int(loop)};
    profile_count entries = loop_preheader_edge(loop)->count();
    if (info.is_profiled && entries.nonzero_p())
        info.rounds = loop->header->count.to_gcov_type() / MAX(entries.to_gcov_type(), 1) - 1;
    return info;
}

edit_guard edit_version_loop(ir_function *fn, ir_block header, ir_stmt positioned, bool is_copy_cold)
{
    location_t place = gimple_location(theirs(positioned));
    gsi_commit_edge_inserts();
    /* The edits to an earlier loop have added edges. */
    free_dominance_info(fn->fun, CDI_DOMINATORS);
    calculate_dominance_info(CDI_DOMINATORS);
    class loop *loop = theirs(header)->loop_father;
    profile_probability passes =
        is_copy_cold ? profile_probability::very_likely() : profile_probability::likely();
    basic_block chooser;
    class loop *copy = loop_version(loop, boolean_true_node, &chooser, passes, passes.invert(), passes,
                                    passes.invert(), true);
    gcc_assert(copy);
    free_dominance_info(fn->fun, CDI_DOMINATORS);
    visit_nest(copy, keep_small);
    visit_nest(loop, keep_leftovers_rolled);
    gimple *always = gsi_stmt(gsi_last_bb(chooser));
    gimple_set_location(always, place);
    return {{fn, ours(always), false, false, nullptr}, header, ours(loop_preheader_edge(copy)->src)};
}

void edit_put_guard_off(edit_guard *guard, const edit_wait *waits, unsigned count, unsigned all)
{
    basic_block chooser = gimple_bb(theirs(guard->at.anchor)), start = theirs(guard->fallback);
    class loop *loop = theirs(guard->header)->loop_father, *copy = single_succ(start)->loop_father;
    basic_block deciding = split_edge(loop_latch_edge(copy)), latch = split_edge(loop_latch_edge(copy));
    for (gimple *own = phi_nodes(loop->header), *other = phi_nodes(copy->header); own;
         own = own->next, other = other->next)
        SET_USE(PHI_ARG_DEF_PTR_FROM_EDGE(as_a<gphi *>(own), loop_preheader_edge(loop)),
                PHI_ARG_DEF_FROM_EDGE(as_a<gphi *>(other), loop_latch_edge(copy)));

    /* Whether the guard is due is a constant on the ways that set no mark, so GCC threads them past its test.
     */
    tree marks = make_ssa_name(unsigned_type_node), is_due = make_ssa_name(boolean_type_node);
    tree wanted = build_int_cst(unsigned_type_node, all);
    add_first(start, gimple_build_assign(marks, build_zero_cst(unsigned_type_node)));
    if (!count)
        assign_first(deciding, is_due, EQ_EXPR, marks, wanted);
    for (unsigned i = 0; i < count; i++) {
        /* The update of SSA form makes no PHI for a use in a block that also has a definition. */
        edge within = split_block_after_labels(get_bb_copy(theirs(waits[i].block)));
        tree earlier = make_ssa_name(unsigned_type_node);
        add_first(within->src, gimple_build_assign(earlier, marks));
        assign_first(within->dest, is_due, EQ_EXPR, marks, wanted);
        assign_first(within->dest, marks, BIT_IOR_EXPR, earlier,
                     build_int_cst(unsigned_type_node, waits[i].marks));
    }
    add_first(copy->header, gimple_build_assign(is_due, boolean_false_node));
    gimple_stmt_iterator place = gsi_last_bb(deciding);
    gsi_insert_after(&place, gimple_build_cond(NE_EXPR, is_due, boolean_false_node, NULL_TREE, NULL_TREE),
                     GSI_NEW_STMT);

    basic_block refused = create_empty_bb(deciding);
    add_bb_to_loop(refused, copy);
    refused->count = profile_count::zero().guessed_local();
    make_single_succ_edge(refused, latch, EDGE_FALLTHRU);
    assign_first(refused, marks, BIT_NOT_EXPR, build_zero_cst(unsigned_type_node), NULL_TREE);
    redirect_edge_succ(single_pred_edge(start), refused);
    redirect_edge_and_branch(single_pred_edge(chooser), start);
    edge onward = single_succ_edge(deciding), due = make_edge(deciding, chooser, EDGE_TRUE_VALUE);
    onward->flags = EDGE_FALSE_VALUE;
    due->probability = profile_probability::even();
    onward->probability = due->probability.invert();
    remove_bb_from_loops(chooser);
    add_bb_to_loop(chooser, copy);
    guard->fallback = ours(refused);
}

void edit_guard_test(edit_guard *guard, op_code comparison, ir_value first, ir_value second)
{
    gcond *test =
        gimple_build_cond(tree_code_of(comparison), theirs(first), theirs(second), NULL_TREE, NULL_TREE);
    emit_statement(&guard->at, test);
    keep_quiet(guard);
    branch_to_copy(test, theirs(guard->fallback), profile_probability::very_likely());
    guard->at.last = nullptr;
}

ir_value edit_guard_load(edit_guard *guard, ir_stmt handle, const ir_value *names)
{
    gimple *original = theirs(handle);
    hash_map<tree, tree> values;
    ir_value name;
    for (unsigned i = 0; (name = ir_read_name(handle, i)); i++)
        values.put(theirs(name), emit_name(&guard->at, TREE_TYPE(theirs(name)), theirs(names[i])));
    tree reference = unshare_expr(gimple_assign_rhs1(original));
    walk_tree(&reference, substitute, &values, nullptr);
    /* That it cannot trap, and what restrict keeps it apart from, were said of the place where it stood. */
    for (tree part = reference; REFERENCE_CLASS_P(part); part = TREE_OPERAND(part, 0)) {
        if (TREE_CODE(part) == MEM_REF || TREE_CODE(part) == ARRAY_REF)
            TREE_THIS_NOTRAP(part) = false;
        if (TREE_CODE(part) == MEM_REF)
            MR_DEPENDENCE_CLIQUE(part) = MR_DEPENDENCE_BASE(part) = 0;
    }
    gassign *load = gimple_build_assign(make_ssa_name(TREE_TYPE(gimple_assign_lhs(original))), reference);
    class loop *loop = theirs(guard->header)->loop_father;
    gphi *memory = get_virtual_phi(loop->header);
    gimple_set_vuse(load, memory ? PHI_ARG_DEF_FROM_EDGE(memory, loop_preheader_edge(loop))
                                 : gimple_vuse(original));
    emit_statement(&guard->at, load);
    keep_quiet(guard);
    return ours(gimple_assign_lhs(load));
}

void edit_hand_over(edit_guard *guard, ir_value rounds)
{
    basic_block header = theirs(guard->header);
    class loop *loop = header->loop_father;
    edge into_copy = single_succ_edge(theirs(guard->fallback));
    tree type = TREE_TYPE(theirs(rounds)), done = make_ssa_name(type), next = make_ssa_name(type);
    gcond *test = gimple_build_cond(LT_EXPR, done, theirs(rounds), NULL_TREE, NULL_TREE);
    add_first(header, test);
    basic_block onward = create_empty_bb(theirs(guard->fallback));
    add_bb_to_loop(onward, theirs(guard->fallback)->loop_father);
    onward->count = branch_to_copy(test, onward, profile_probability::likely())->count();
    /* The copy's PHIs are in the order of the loop's own. */
    edge resumed = make_single_succ_edge(onward, into_copy->dest, EDGE_FALLTHRU);
    for (gimple *own = phi_nodes(header), *other = phi_nodes(into_copy->dest); own;
         own = own->next, other = other->next)
        add_phi_arg(as_a<gphi *>(other), gimple_phi_result(own), resumed, UNKNOWN_LOCATION);
    gphi *counter = create_phi_node(done, header);
    add_phi_arg(counter, build_zero_cst(type), loop_preheader_edge(loop), UNKNOWN_LOCATION);
    add_phi_arg(counter, next, loop_latch_edge(loop), UNKNOWN_LOCATION);
    add_first(loop->latch, gimple_build_assign(next, PLUS_EXPR, done, build_one_cst(type)));
}
