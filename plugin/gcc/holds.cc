/* Keeps the checks that GCC would delete along with their results.

   A hold is ".LAUNDER (result, 0)" with no result of its own. It touches no memory and generates no code, but
   as a call with side effects it stays, and GCC moves no load or division that can trap ahead of it. */
#include "gcc/loops.h"

extern "C" {
#include "host/hold.h"
}

namespace
{

/* How many operations may lie between a result and the return that is sure to use it. */
const unsigned RETURN_STEPS = 6;

const char STORE_HOLD[] = "rvrp hold";

bool unit_has_droppable_checks, unit_has_fortified_stores;

/* The pure functions that count as never returning while the current function is compiled. */
vec<cgraph_node *> pinned_callees;

/* The functions that rvrp has changed, and those that call them, by DECL_UID. */
hash_set<int_hash<int, -1>> *changed_functions;

bool is_pure(tree function)
{
    return flags_from_decl_or_type(function) & (ECF_CONST | ECF_PURE);
}

bool is_library(tree function)
{
    return !is_defined_here(function) &&
           (fndecl_built_in_p(function) || DECL_ARTIFICIAL(function) || DECL_IN_SYSTEM_HEADER(function));
}

/* GCC deletes an allocation that is never used, and knows what else its built-ins do. */
bool replaces_builtin(tree function)
{
    return (fndecl_built_in_p(function) || DECL_IS_OPERATOR_NEW_P(function)) && is_defined_here(function);
}

/* A check is a sanitizer's or ends in a call that is not pure. */
bool may_hide_check(cgraph_node *function)
{
    if (!is_pure(function->decl))
        return replaces_builtin(function->decl);
    if (!function->definition)
        return !is_library(function->decl);
    for (cgraph_edge *call = function->callees; call; call = call->next_callee)
        if (!is_pure(call->callee->decl))
            return true;
    return function->indirect_calls || flag_sanitize;
}

bool calls_pure_pointer(cgraph_node *function)
{
    for (cgraph_edge *call = function->indirect_calls; call; call = call->next_callee)
        if (call->indirect_info->ecf_flags & (ECF_CONST | ECF_PURE))
            return true;
    return false;
}

/* If nothing reads what these write, GCC deletes them, checked or not, or first makes one into another. */
bool is_fortified_writer(tree function)
{
    if (!function || !fndecl_built_in_p(function, BUILT_IN_NORMAL))
        return false;
    switch (DECL_FUNCTION_CODE(function)) {
    case BUILT_IN_MEMCPY_CHK:
    case BUILT_IN_MEMPCPY_CHK:
    case BUILT_IN_MEMMOVE_CHK:
    case BUILT_IN_MEMSET_CHK:
    case BUILT_IN_STRCPY_CHK:
    case BUILT_IN_STPCPY_CHK:
    case BUILT_IN_STRCAT_CHK:
    case BUILT_IN_STRNCAT_CHK:
    case BUILT_IN_STRNCPY_CHK:
    case BUILT_IN_STPNCPY_CHK:
        return true;
    default:
        return false;
    }
}

bool is_fortified_store(gimple *stmt)
{
    return is_gimple_call(stmt) && is_fortified_writer(gimple_call_fndecl(stmt));
}

/* Before GCC has found any function pure by itself, which takes a body whose checks are all arithmetic. */
void survey_unit(void *, void *)
{
    /* A link keeps checked arithmetic even if it is not told of the sanitizer. */
    unit_has_droppable_checks = in_lto_p || flag_sanitize & SANITIZE_SI_OVERFLOW;
    /* What is inlined at the link may meet the pure functions of any other unit. */
    unit_has_droppable_checks |= ir_checks_accesses() || flag_generate_lto;
    cgraph_node *function;
    FOR_EACH_FUNCTION (function) {
        unit_has_droppable_checks |= opt_for_fn(function->decl, flag_trapv) || may_hide_check(function) ||
                                     calls_pure_pointer(function);
        unit_has_fortified_stores |= function->callers && is_fortified_writer(function->decl);
    }
}

void pin(tree callee)
{
    if (DECL_LOOPING_CONST_OR_PURE_P(callee))
        return;
    DECL_LOOPING_CONST_OR_PURE_P(callee) = true;
    pinned_callees.safe_push(cgraph_node::get_create(callee));
}

void unpin_all(void *, void *)
{
    while (!pinned_callees.is_empty()) {
        tree callee = pinned_callees.pop()->decl;
        DECL_LOOPING_CONST_OR_PURE_P(callee) = false;
    }
}

/* Null unless the statement calls a pure function directly. */
tree pure_callee(gimple *stmt)
{
    tree callee = is_gimple_call(stmt) ? gimple_call_fndecl(stmt) : NULL_TREE;
    return callee && is_pure(callee) ? callee : NULL_TREE;
}

bool is_internal(gimple *stmt)
{
    return is_gimple_call(stmt) && gimple_call_internal_p(stmt);
}

bool is_held(gimple *stmt, tree result)
{
    imm_use_iterator iterator;
    use_operand_p use;
    FOR_EACH_IMM_USE_FAST (use, iterator, result)
        if (is_hold(USE_STMT(use)) && gimple_bb(USE_STMT(use)) == gimple_bb(stmt))
            return true;
    return false;
}

/* Such a value needs no hold, which would stand between a tail call and its return. */
bool is_sure_to_be_returned(tree value)
{
    basic_block b = gimple_bb(SSA_NAME_DEF_STMT(value));
    use_operand_p use;
    gimple *user;
    for (unsigned i = 0; i < RETURN_STEPS && single_imm_use(value, &use, &user); i++) {
        if (gimple_bb(user) != b && !(single_succ_p(b) && gimple_bb(user) == single_succ(b)))
            break;
        b = gimple_bb(user);
        if (gimple_code(user) == GIMPLE_RETURN)
            return true;
        bool passes_on = gimple_assign_cast_p(user) ||
                         (is_gimple_assign(user) && gimple_assign_rhs_code(user) == PLUS_EXPR);
        value = gimple_code(user) == GIMPLE_PHI ? gimple_phi_result(user)
                : passes_on                     ? gimple_assign_lhs(user)
                                                : NULL_TREE;
        if (!value)
            break;
    }
    return false;
}

gimple *build_reader(const char *text, const char *constraint, tree operand)
{
    vec<tree, va_gc> *inputs = nullptr;
    vec_safe_push(inputs, build_tree_list(build_tree_list(NULL_TREE, build_string(2, constraint)), operand));
    gasm *reader = gimple_build_asm_vec(text, inputs, nullptr, nullptr, nullptr);
    gimple_asm_set_volatile(reader, true);
    return reader;
}

/* What holds a value through code generation. */
gimple *build_last_hold(tree value)
{
    return build_reader("", "g", value);
}

bool is_store_hold(gimple *stmt)
{
    gasm *text = safe_dyn_cast<gasm *>(stmt);
    return text && !strcmp(gimple_asm_string(text), STORE_HOLD);
}

/* An asm that has an operand in memory may read any. */
void hold_store(ir_function *fn, gimple *call)
{
    gimple_stmt_iterator next = gsi_for_stmt(call);
    gsi_next_nondebug(&next);
    if (is_store_hold(gsi_stmt(next)) || stmt_ends_bb_p(call) || !gimple_vdef(call) ||
        !gimple_call_builtin_p(call, BUILT_IN_NORMAL))
        return;
    tree start = unshare_expr(gimple_call_arg(call, 0));
    gimple *hold =
        build_reader(STORE_HOLD, "m", fold_build2(MEM_REF, char_type_node, start, null_pointer_node));
    gimple_set_vuse(hold, gimple_vdef(call));
    edit_cursor at = {fn, ours(call), true, false, nullptr};
    emit_statement(&at, hold);
    fn->fun->curr_properties |= HAS_HOLDS;
}

void hold_result(ir_function *fn, gimple *stmt, tree result, bool is_last)
{
    gimple *hold = is_last ? build_last_hold(result)
                           : gimple_build_call_internal(IFN_LAUNDER, 2, result, integer_zero_node);
    fn->fun->curr_properties |= HAS_HOLDS;
    if (!stmt_ends_bb_p(stmt)) {
        edit_cursor at = {fn, ours(stmt), true, false, nullptr};
        emit_statement(&at, hold);
    } else if (edge onward = find_fallthru_edge(gimple_bb(stmt)->succs)) {
        gsi_insert_on_edge(onward, hold);
        fn->has_edge_insertions = fn->changed_cfg = true;
    }
}

/* UBSan's own check is expanded even if nothing uses its result. A call, or -ftrapv's arithmetic, is not. */
void release_last(gimple *hold)
{
    tree held = gimple_call_arg(hold, 0);
    gimple *source = TREE_CODE(held) == SSA_NAME && has_single_use(held) ? SSA_NAME_DEF_STMT(held) : nullptr;
    gimple_stmt_iterator place = gsi_for_stmt(hold);
    if (source && !is_internal(source))
        gsi_replace(&place, build_last_hold(held), false);
    else
        delete_statement(hold);
}

/* A copy or a PHI may stand for checks that GCC has moved. */
bool holds_nothing(ir_function *fn, gimple *hold)
{
    tree held = gimple_call_arg(hold, 0);
    if (TREE_CODE(held) != SSA_NAME)
        return true;
    gimple *source = SSA_NAME_DEF_STMT(held);
    return is_gimple_assign(source) && gimple_assign_rhs_class(source) == GIMPLE_BINARY_RHS &&
           !ir_is_droppable_check(fn, ours(source));
}

} // namespace

bool is_hold(gimple *stmt)
{
    return gimple_call_internal_p(stmt, IFN_LAUNDER) && gimple_call_num_args(stmt) == 2;
}

void add_hold_callbacks(const char *plugin)
{
    register_callback(plugin, PLUGIN_ALL_IPA_PASSES_START, survey_unit, nullptr);
    register_callback(plugin, PLUGIN_ALL_PASSES_END, unpin_all, nullptr);
}

bool ir_has_droppable_checks(void)
{
    return unit_has_droppable_checks || unit_has_fortified_stores;
}

bool ir_checks_accesses(void)
{
    return flag_sanitize & (SANITIZE_ADDRESS | SANITIZE_HWADDRESS | SANITIZE_THREAD);
}

bool ir_has_transactions(ir_function *fn)
{
    if (!flag_tm)
        return false;
    basic_block b;
    FOR_EACH_BB_FN (b, fn->fun)
        if (safe_dyn_cast<gtransaction *>(gsi_stmt(gsi_last_nondebug_bb(b))))
            return true;
    return symtab->state != EXPANSION || decl_is_tm_clone(fn->fun->decl);
}

void edit_note_change(ir_function *fn)
{
    if (symtab->state != EXPANSION)
        return;
    if (!changed_functions)
        changed_functions = new hash_set<int_hash<int, -1>>;
    changed_functions->add(DECL_UID(fn->fun->decl));
}

bool ir_calls_changed_function(ir_function *fn)
{
    basic_block b;
    FOR_EACH_BB_FN (b, fn->fun)
        for (gimple *stmt = bb_seq(b); stmt && changed_functions; stmt = stmt->next) {
            tree callee = is_gimple_call(stmt) ? gimple_call_fndecl(stmt) : NULL_TREE;
            cgraph_node *node = callee && !DECL_EXTERNAL(callee) ? cgraph_node::get(callee) : nullptr;
            if (node && changed_functions->contains(DECL_UID(node->ultimate_alias_target()->decl)))
                return true;
        }
    return false;
}

bool ir_is_droppable_check(ir_function *fn, ir_stmt handle)
{
    gimple *stmt = theirs(handle);
    ir_check check;
    if (is_fortified_store(stmt))
        return !flag_tm;
    if (is_gimple_call(stmt) ? !unit_has_droppable_checks && !is_internal(stmt) : !flag_trapv)
        return false;
    if (!is_gimple_call(stmt) || is_internal(stmt))
        return gimple_get_lhs(stmt) && ir_check_of(fn, handle, &check) &&
               (check.kind == IR_CHECK_OVERFLOW || check.kind == IR_CHECK_TRAPV);
    tree callee = gimple_call_fndecl(stmt);
    if (callee && is_library(callee) && !ir_checks_accesses())
        return false;
    cgraph_node *node = callee ? cgraph_node::get(callee) : nullptr;
    return !gimple_has_side_effects(stmt) || (callee && replaces_builtin(callee)) ||
           (node && compat::deletes_with_its_stores(node, false));
}

void edit_hold_check(ir_function *fn, ir_stmt handle, bool is_last)
{
    gimple *stmt = theirs(handle);
    tree result = gimple_get_lhs(stmt), callee = is_gimple_call(stmt) ? gimple_call_fndecl(stmt) : NULL_TREE;
    if (is_fortified_store(stmt)) {
        if (!is_last)
            hold_store(fn, stmt);
        return;
    }
    if (callee && gimple_has_side_effects(stmt) && !replaces_builtin(callee)) {
        compat::deletes_with_its_stores(cgraph_node::get_create(callee), true);
        return;
    }
    bool is_name = result && TREE_CODE(result) == SSA_NAME;
    /* A pinned call can be a tail call, but only a held one can be moved out of its loop. */
    if (pure_callee(stmt) && (is_last || !is_name || !bb_loop_depth(gimple_bb(stmt))))
        pin(callee);
    else if (is_name && !is_held(stmt, result) &&
             !(is_internal(stmt) ? is_last : is_sure_to_be_returned(result)))
        hold_result(fn, stmt, result, is_last);
}

void release_holds_on(tree result)
{
    if (!result || TREE_CODE(result) != SSA_NAME || !(cfun->curr_properties & HAS_HOLDS))
        return;
    imm_use_iterator iterator;
    gimple *user;
    FOR_EACH_IMM_USE_STMT (user, iterator, result)
        if (is_hold(user))
            delete_statement(user);
}

void edit_release_checks(ir_function *fn, bool is_last)
{
    if (!(fn->fun->curr_properties & HAS_HOLDS))
        return;
    basic_block b;
    FOR_EACH_BB_FN (b, fn->fun)
        for (gimple *stmt = bb_seq(b), *next; stmt; stmt = next) {
            next = stmt->next;
            if (is_hold(stmt) ? holds_nothing(fn, stmt) : is_last && is_store_hold(stmt))
                delete_statement(stmt);
            else if (is_hold(stmt) && is_last)
                release_last(stmt);
        }
}
