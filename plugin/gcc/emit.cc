/* Makes new statements. */
#include "gcc/floats.h"

namespace
{

tree emit_overflow_flag(edit_cursor *at, operation op, tree first, tree second)
{
    internal_fn called = op.code == OP_ADD_OVERFLOWS   ? IFN_ADD_OVERFLOW
                         : op.code == OP_SUB_OVERFLOWS ? IFN_SUB_OVERFLOW
                                                       : IFN_MUL_OVERFLOW;
    tree type = gcc_type_of(op.subject), both = make_ssa_name(build_complex_type(type));
    gcall *call = gimple_build_call_internal(called, 2, first, second);
    gimple_call_set_lhs(call, both);
    emit_statement(at, call);
    return emit_as(at, gcc_type_of(op.type),
                   emit_assign(at, type, IMAGPART_EXPR, build1(IMAGPART_EXPR, type, both)));
}

} // namespace

tree gcc_type_of(int_type type)
{
    if (type_is_float(type))
        return type.bits == TYPE_PRECISION(float_type_node) ? float_type_node : double_type_node;
    if (type.bits == 1 && !type.is_signed)
        return boolean_type_node;
    return build_nonstandard_integer_type(type.bits, !type.is_signed);
}

void emit_statement(edit_cursor *at, gimple *stmt)
{
    gimple *anchor = theirs(at->last ? at->last : at->anchor);
    gimple_set_location(stmt, at->is_test ? TEST_LOCATION : gimple_location(theirs(at->anchor)));
    bool is_phi = gimple_code(anchor) == GIMPLE_PHI;
    gimple_stmt_iterator place = is_phi ? gsi_after_labels(gimple_bb(anchor)) : gsi_for_stmt(anchor);
    if (!is_phi && (at->last || at->after))
        gsi_insert_after(&place, stmt, GSI_SAME_STMT);
    else
        gsi_insert_before(&place, stmt, GSI_SAME_STMT);
    at->last = ours(stmt);
}

void delete_statement(gimple *stmt)
{
    gimple_stmt_iterator at = gsi_for_stmt(stmt);
    unlink_stmt_vdef(stmt);
    gsi_remove(&at, true);
    release_defs(stmt);
}

tree emit_assign(edit_cursor *at, tree type, tree_code code, tree first, tree second, tree third)
{
    tree result = make_ssa_name(type);
    emit_statement(at, gimple_build_assign(result, code, first, second, third));
    return result;
}

tree emit_as(edit_cursor *at, tree type, tree value)
{
    value = unshare_expr(as_operand(value));
    if (useless_type_conversion_p(type, TREE_TYPE(value)))
        return value;
    if (TREE_CODE(value) == INTEGER_CST)
        return wide_int_to_tree(type, wi::to_widest(value));
    /* A pointer converts only to and from an integer of its own size. */
    bool involves_pointer = POINTER_TYPE_P(type) != POINTER_TYPE_P(TREE_TYPE(value));
    if (involves_pointer && TYPE_PRECISION(type) != TYPE_PRECISION(TREE_TYPE(value))) {
        unsigned bits = TYPE_PRECISION(POINTER_TYPE_P(type) ? type : TREE_TYPE(value));
        value = emit_as(at, gcc_type_of(type_of(bits, false)), value);
    }
    return emit_assign(at, type, NOP_EXPR, value);
}

bool edit_can_insert(ir_function *fn, ir_stmt anchor, bool after)
{
    gimple *stmt = theirs(anchor);
    if (gimple_code(stmt) == GIMPLE_PHI)
        return !bb_has_abnormal_pred(gimple_bb(stmt));
    if (after)
        return !stmt_ends_bb_p(stmt);
    return !is_gimple_call(stmt) || !(gimple_call_flags(stmt) & ECF_RETURNS_TWICE);
}

ir_value edit_constant(int_type type, number value)
{
    if (type_is_float(type))
        return ours(float_constant(type, value));
    return ours(wide_int_to_tree(gcc_type_of(type), wide_int_of(value.low, type.bits)));
}

ir_value edit_convert(edit_cursor *at, ir_value value, int_type type)
{
    return ours(emit_as(at, gcc_type_of(type), theirs(value)));
}

ir_value edit_compute(edit_cursor *at, operation op, const ir_value *operands)
{
    op_code code = op_code(op.code);
    tree type = gcc_type_of(op.type), given[MAX_OPERANDS] = {};
    for (unsigned i = 0; i < op_arity(code); i++)
        given[i] = theirs(operands[i]);
    if (code == OP_CONVERT)
        return ours(emit_as(at, type, given[0]));
    if (code == OP_ADD_OVERFLOWS || code == OP_SUB_OVERFLOWS || code == OP_MUL_OVERFLOWS)
        return ours(emit_overflow_flag(at, op, given[0], given[1]));
    if (code == OP_POINTER_PLUS || code == OP_OBJECT_PLUS)
        return ours(emit_assign(at, type, PLUS_EXPR, given[0], emit_as(at, type, given[1])));
    if (op_float_ordering(code))
        return ours(emit_assign(at, type, float_comparison_code(code), given[0], given[1]));
    if (op_ordering(code))
        return ours(
            emit_as(at, type, emit_assign(at, boolean_type_node, tree_code_of(code), given[0], given[1])));
    return ours(emit_assign(at, type, tree_code_of(code), given[0], given[1], given[2]));
}
