/* The statements that `verify` adds to a program. */
#include "gcc/adapter.h"

extern "C" {
#include "host/floats.h"
}

namespace
{

const unsigned CONCEALED_BITS = 64;

tree asm_operand(const char *constraint, tree value)
{
    return build_tree_list(build_tree_list(NULL_TREE, build_string(strlen(constraint) + 1, constraint)),
                           value);
}

/* asm volatile ("" : "=r" (copy) : "0" (word)) */
tree conceal_word(edit_cursor *at, tree word)
{
    tree copy = make_ssa_name(TREE_TYPE(word));
    vec<tree, va_gc> *inputs = nullptr, *outputs = nullptr;
    vec_safe_push(outputs, asm_operand("=r", copy));
    vec_safe_push(inputs, asm_operand("0", word));
    gasm *stmt = gimple_build_asm_vec("", inputs, outputs, nullptr, nullptr);
    gimple_asm_set_volatile(stmt, true);
    SSA_NAME_DEF_STMT(copy) = stmt;
    emit_statement(at, stmt);
    return copy;
}

tree string_of(const char *text)
{
    return build_string_literal(strlen(text) + 1, text);
}

void emit_message(edit_cursor *at, const char *before, tree shown, const char *after)
{
    tree type = TREE_TYPE(shown);
    tree print =
        build_fn_decl("dprintf", build_varargs_function_type_list(integer_type_node, integer_type_node,
                                                                  const_ptr_type_node, NULL_TREE));
    auto_vec<tree> arguments;
    bool is_wide = TYPE_PRECISION(type) > CONCEALED_BITS;
    arguments.safe_push(build_int_cst(integer_type_node, 2));
    bool is_real = SCALAR_FLOAT_TYPE_P(type);
    arguments.safe_push(string_of(is_real               ? "%s%.17g%s"
                                  : is_wide             ? "%s0x%llx%016llx%s"
                                  : TYPE_UNSIGNED(type) ? "%s%llu%s"
                                                        : "%s%lld%s"));
    arguments.safe_push(string_of(before));
    if (is_wide) {
        tree high =
            emit_assign(at, type, RSHIFT_EXPR, shown, build_int_cst(integer_type_node, CONCEALED_BITS));
        arguments.safe_push(emit_as(at, long_long_unsigned_type_node, high));
    }
    arguments.safe_push(emit_as(at, is_real ? double_type_node : long_long_unsigned_type_node, shown));
    arguments.safe_push(string_of(after));
    emit_statement(at, gimple_build_call_vec(print, arguments));
}

} // namespace

ir_value edit_conceal(edit_cursor *at, ir_value value)
{
    tree type = TREE_TYPE(theirs(value));
    if (SCALAR_FLOAT_TYPE_P(type)) {
        tree pattern = theirs(edit_conceal(at, edit_float_bits(at, value)));
        return ours(emit_assign(at, type, VIEW_CONVERT_EXPR, build1(VIEW_CONVERT_EXPR, type, pattern)));
    }
    unsigned bits = TYPE_PRECISION(type) <= 32               ? 32
                    : TYPE_PRECISION(type) <= CONCEALED_BITS ? CONCEALED_BITS
                                                             : 128;
    return ours(
        emit_as(at, type, conceal_word(at, emit_as(at, gcc_type_of(type_of(bits, false)), theirs(value)))));
}

ir_value edit_count_rounds(ir_function *fn, ir_block handle)
{
    basic_block header = theirs(handle);
    if (!fn->round_counters)
        fn->round_counters = new hash_map<basic_block, tree>;
    bool existed;
    tree &counter = fn->round_counters->get_or_insert(header, &existed);
    if (existed)
        return ours(counter);
    tree type = gcc_type_of(type_of(CONCEALED_BITS, false));
    gphi *phi = create_phi_node(counter = make_temp_ssa_name(type, nullptr, ROUND_COUNTER_NAME), header);
    edit_cursor at = {fn, ours(phi), true, true, nullptr};
    tree next = emit_assign(&at, type, PLUS_EXPR, counter, build_one_cst(type));
    calculate_dominance_info(CDI_DOMINATORS);
    edge e;
    edge_iterator iterator;
    FOR_EACH_EDGE (e, iterator, header->preds)
        add_phi_arg(phi, dominated_by_p(CDI_DOMINATORS, e->src, header) ? next : build_zero_cst(type), e,
                    UNKNOWN_LOCATION);
    return ours(counter);
}

void edit_assert(edit_cursor *at, ir_value ok, const char *before, ir_value shown, const char *after)
{
    gcond *test =
        gimple_build_cond(EQ_EXPR, theirs(ok), build_zero_cst(TREE_TYPE(theirs(ok))), NULL_TREE, NULL_TREE);
    emit_statement(at, test);
    basic_block b = gimple_bb(test);
    edge passed = split_block(b, test);
    basic_block failure = create_empty_bb(b);
    edge failed = make_edge(b, failure, EDGE_TRUE_VALUE);
    passed->flags = EDGE_FALSE_VALUE;
    passed->probability = profile_probability::always();
    failed->probability = profile_probability::never();
    failure->count = failed->count();
    if (dom_info_available_p(CDI_DOMINATORS))
        set_immediate_dominator(CDI_DOMINATORS, failure, b);
    if (current_loops)
        add_bb_to_loop(failure, current_loops->tree_root);

    tree stop = builtin_decl_explicit(BUILT_IN_ABORT);
    if (!stop || !is_library_name(DECL_ASSEMBLER_NAME(stop)))
        stop = builtin_decl_explicit(BUILT_IN_TRAP);
    gcall *last = gimple_build_call(stop, 0);
    gimple_call_set_ctrl_altering(last, true);
    gimple_set_location(last, TEST_LOCATION);
    gimple_stmt_iterator place = gsi_start_bb(failure);
    gsi_insert_after(&place, last, GSI_NEW_STMT);
    edit_cursor message = {at->fn, ours(last), false, true, nullptr};
    if (is_library_name(get_identifier("dprintf")))
        emit_message(&message, before, theirs(shown), after);
    at->fn->changed_cfg = at->fn->changed_memory = true;
}
