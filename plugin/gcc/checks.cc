/* Reads and removes the statements that are run-time checks. */
#include "gcc/adapter.h"

namespace
{

/* A fortified function fails if one argument exceeds the object size in another, and else is the plain one
   without that argument. */
struct fortified {
    const char *name, *plain_name;
    built_in_function plain;
    unsigned length, size;
};

const fortified fortified_functions[] = {
    {"__memcpy_chk", nullptr, BUILT_IN_MEMCPY, 2, 3},
    {"__memmove_chk", nullptr, BUILT_IN_MEMMOVE, 2, 3},
    {"__mempcpy_chk", nullptr, BUILT_IN_MEMPCPY, 2, 3},
    {"__memset_chk", nullptr, BUILT_IN_MEMSET, 2, 3},
    {"__strncpy_chk", nullptr, BUILT_IN_STRNCPY, 2, 3},
    {"__stpncpy_chk", nullptr, BUILT_IN_STPNCPY, 2, 3},
    {"__snprintf_chk", nullptr, BUILT_IN_SNPRINTF, 1, 3},
    {"__vsnprintf_chk", nullptr, BUILT_IN_VSNPRINTF, 1, 3},
    {"__read_chk", "read", BUILT_IN_NONE, 2, 3},
    {"__recv_chk", "recv", BUILT_IN_NONE, 2, 3},
    {"__readlink_chk", "readlink", BUILT_IN_NONE, 2, 3},
    {"__getcwd_chk", "getcwd", BUILT_IN_NONE, 1, 2},
};

const unsigned FORMAT_FLAG = 2, FORMAT_STRING = 4;

bool takes_format(const fortified *row)
{
    return row->plain == BUILT_IN_SNPRINTF || row->plain == BUILT_IN_VSNPRINTF;
}

/* With its flag set, a fortified printf also refuses %n in a writable format and gaps in %1$ numbering. */
bool format_needs_no_check(gcall *call)
{
    const char *format =
        gimple_call_num_args(call) > FORMAT_STRING ? c_getstr(gimple_call_arg(call, FORMAT_STRING)) : nullptr;
    return integer_zerop(gimple_call_arg(call, FORMAT_FLAG)) || (format && !strchr(format, '$'));
}

const char *fortified_name(gcall *call)
{
    const char *name = ir_callee(ours(call));
    size_t length = name && name[0] == '_' ? strlen(name) : 0;
    if (length < sizeof "___chk" || strcmp(name + length - 4, "_chk") ||
        is_defined_here(gimple_call_fndecl(call)))
        return nullptr;
    return strncmp(name, "__builtin_", strlen("__builtin_")) ? name : name + strlen("__builtin_");
}

const fortified *find_fortified(gcall *call, const char *name)
{
    for (const fortified &row : fortified_functions)
        if (!strcmp(name, row.name) && gimple_call_num_args(call) > row.size &&
            (row.plain_name ||
             (gimple_call_builtin_p(call, BUILT_IN_NORMAL) && builtin_decl_explicit(row.plain))))
            return is_library_name(row.plain_name ? get_identifier(row.plain_name)
                                                  : DECL_ASSEMBLER_NAME(builtin_decl_explicit(row.plain)))
                       ? &row
                       : nullptr;
    return nullptr;
}

bool set_test(ir_check *out, ir_check_kind kind, op_code code, tree first, tree second,
              tree subject = NULL_TREE)
{
    out->kind = kind;
    out->has_test =
        is_tracked_operand(first) && is_tracked_operand(second) && (!subject || is_tracked(subject));
    out->test.code = code;
    out->test.type = type_of(1, false);
    if (subject && out->has_test)
        out->test.subject = int_type_of(subject);
    out->operand[0] = ours(first);
    out->operand[1] = ours(second);
    return true;
}

bool set_overflow(ir_check *out, ir_check_kind kind, op_code code, gcall *call)
{
    tree result = gimple_call_lhs(call), first = gimple_call_arg(call, 0);
    if (kind == IR_CHECK_OVERFLOW_FLAG && !result)
        return false;
    out->stops = kind == IR_CHECK_OVERFLOW && result && !sanitizer_recovers(SANITIZE_SI_OVERFLOW);
    return set_test(out, kind, code, first, gimple_call_arg(call, 1),
                    kind == IR_CHECK_OVERFLOW ? TREE_TYPE(first) : TREE_TYPE(TREE_TYPE(result)));
}

tree converted(tree type, tree value)
{
    return TREE_CODE(value) == INTEGER_CST                     ? fold_convert(type, value)
           : useless_type_conversion_p(type, TREE_TYPE(value)) ? value
                                                               : build1(NOP_EXPR, type, value);
}

bool read_null_check(ir_check *out, gcall *call)
{
    tree pointer = gimple_call_arg(call, 0);
    set_test(out, IR_CHECK_NULL, OP_NE, pointer, build_zero_cst(TREE_TYPE(pointer)));
    out->has_test = sanitize_flags_p(SANITIZE_NULL) || in_lto_p;
    out->alignment = unsigned(tree_to_uhwi(gimple_call_arg(call, 2)));
    out->stops = sanitize_flags_p(SANITIZE_NULL) && !sanitizer_recovers(SANITIZE_NULL) &&
                 !sanitizer_recovers(SANITIZE_ALIGNMENT);
    return true;
}

bool read_internal(ir_check *out, gcall *call)
{
    switch (gimple_call_internal_fn(call)) {
    case IFN_UBSAN_CHECK_ADD:
        return set_overflow(out, IR_CHECK_OVERFLOW, OP_ADD_OVERFLOWS, call);
    case IFN_UBSAN_CHECK_SUB:
        return set_overflow(out, IR_CHECK_OVERFLOW, OP_SUB_OVERFLOWS, call);
    case IFN_UBSAN_CHECK_MUL:
        return set_overflow(out, IR_CHECK_OVERFLOW, OP_MUL_OVERFLOWS, call);
    case IFN_ADD_OVERFLOW:
        return set_overflow(out, IR_CHECK_OVERFLOW_FLAG, OP_ADD_OVERFLOWS, call);
    case IFN_SUB_OVERFLOW:
        return set_overflow(out, IR_CHECK_OVERFLOW_FLAG, OP_SUB_OVERFLOWS, call);
    case IFN_MUL_OVERFLOW:
        return set_overflow(out, IR_CHECK_OVERFLOW_FLAG, OP_MUL_OVERFLOWS, call);
    case IFN_UBSAN_BOUNDS:
        out->stops = !sanitizer_recovers(SANITIZE_BOUNDS);
        return set_test(out, IR_CHECK_BOUNDS, compat::bound_is_inclusive ? OP_LE : OP_LT,
                        converted(TREE_TYPE(gimple_call_arg(call, 2)), gimple_call_arg(call, 1)),
                        gimple_call_arg(call, 2));
    case IFN_UBSAN_NULL:
        return read_null_check(out, call);
    case IFN_UBSAN_PTR:
        return set_test(out, IR_CHECK_POINTER, OP_POINTER_PLUS, gimple_call_arg(call, 0),
                        gimple_call_arg(call, 1));
    case IFN_UBSAN_OBJECT_SIZE:
        return set_test(out, IR_CHECK_OBJECT_SIZE, OP_LE, gimple_call_arg(call, 1),
                        converted(TREE_TYPE(gimple_call_arg(call, 1)), gimple_call_arg(call, 2)));
    default:
        return false;
    }
}

bool read_fortified(ir_check *out, gcall *call)
{
    const char *name = fortified_name(call);
    const fortified *row = name ? find_fortified(call, name) : nullptr;
    out->kind = IR_CHECK_FORTIFY;
    if (!row || (takes_format(row) && !format_needs_no_check(call)))
        return name && (row || !strstr(name, "printf") || strstr(name, "sprintf"));
    tree length = gimple_call_arg(call, row->length), size = gimple_call_arg(call, row->size);
    return useless_type_conversion_p(TREE_TYPE(length), TREE_TYPE(size)) &&
           set_test(out, IR_CHECK_FORTIFY, OP_LE, length, size);
}

bool read_trapping(ir_check *out, gassign *assign)
{
    tree_code code = gimple_assign_rhs_code(assign);
    tree type = TREE_TYPE(gimple_assign_lhs(assign)), first = gimple_assign_rhs1(assign);
    if (!INTEGRAL_TYPE_P(type) || !TYPE_OVERFLOW_TRAPS(type))
        return false;
    if (code == NEGATE_EXPR || code == ABS_EXPR)
        return set_test(out, IR_CHECK_TRAPV, OP_SUB_OVERFLOWS, build_zero_cst(type), first, type);
    return (code == PLUS_EXPR || code == MINUS_EXPR || code == MULT_EXPR) &&
           set_test(out, IR_CHECK_TRAPV,
                    code == PLUS_EXPR    ? OP_ADD_OVERFLOWS
                    : code == MINUS_EXPR ? OP_SUB_OVERFLOWS
                                         : OP_MUL_OVERFLOWS,
                    first, gimple_assign_rhs2(assign), type);
}

void compute_unchecked(ir_function *fn, gimple *stmt, const ir_check &check)
{
    tree result = gimple_get_lhs(stmt);
    if (!result)
        return delete_statement(stmt);
    bool has_flag = check.kind == IR_CHECK_OVERFLOW_FLAG;
    tree type = has_flag ? TREE_TYPE(TREE_TYPE(result)) : TREE_TYPE(result), first = theirs(check.operand[0]),
         second = theirs(check.operand[1]);
    bool stays_signed = !TYPE_OVERFLOW_TRAPS(type) && useless_type_conversion_p(type, TREE_TYPE(first)) &&
                        useless_type_conversion_p(type, TREE_TYPE(second));
    tree computed = stays_signed ? type : gcc_type_of(type_of(TYPE_PRECISION(type), false));
    tree_code code = check.test.code == OP_ADD_OVERFLOWS   ? PLUS_EXPR
                     : check.test.code == OP_SUB_OVERFLOWS ? MINUS_EXPR
                                                           : MULT_EXPR;
    edit_cursor at = {fn, ours(stmt), false, false, nullptr};
    tree value;
    if (is_gimple_assign(stmt) && gimple_assign_rhs_code(stmt) == ABS_EXPR) {
        value = emit_assign(&at, computed, ABSU_EXPR, second);
    } else {
        first = emit_as(&at, computed, first);
        second = emit_as(&at, computed, second);
        if (commutative_tree_code(code) && tree_swap_operands_p(first, second))
            std::swap(first, second);
        if (stays_signed && !has_flag && !integer_zerop(first)) {
            gimple_stmt_iterator place = gsi_for_stmt(stmt);
            gsi_replace(&place, gimple_build_assign(result, code, first, second), true);
            return;
        }
        value = code == MINUS_EXPR && integer_zerop(first) ? emit_assign(&at, computed, NEGATE_EXPR, second)
                                                           : emit_assign(&at, computed, code, first, second);
    }
    value = emit_as(&at, type, value);
    gimple_stmt_iterator place = gsi_for_stmt(stmt);
    gsi_replace(&place,
                has_flag ? gimple_build_assign(result, COMPLEX_EXPR, value, build_zero_cst(type))
                         : gimple_build_assign(result, value),
                true);
}

/* The fortified function's own declaration, less its size parameter. */
tree plain_function(gcall *call, const fortified *row)
{
    if (!row->plain_name)
        return builtin_decl_explicit(row->plain);
    auto_vec<tree> types;
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        if (i != row->size)
            types.safe_push(TREE_TYPE(gimple_call_arg(call, i)));
    tree plain =
        build_fn_decl(row->plain_name, build_function_type_array(TREE_TYPE(gimple_call_fntype(call)),
                                                                 int(types.length()), types.address()));
    TREE_NOTHROW(plain) = TREE_NOTHROW(gimple_call_fndecl(call));
    return plain;
}

void call_plain(gcall *call)
{
    const fortified *row = find_fortified(call, fortified_name(call));
    auto_vec<tree> arguments;
    for (unsigned i = 0; i < gimple_call_num_args(call); i++)
        if (i != row->size && !(takes_format(row) && i == FORMAT_FLAG))
            arguments.safe_push(gimple_call_arg(call, i));
    gcall *plain = gimple_build_call_vec(plain_function(call, row), arguments);
    gimple_call_set_lhs(plain, gimple_call_lhs(call));
    gimple_call_set_ctrl_altering(plain, gimple_call_ctrl_altering_p(call));
    gimple_call_set_va_arg_pack(plain, gimple_call_va_arg_pack_p(call));
    gimple_move_vops(plain, call);
    gimple_stmt_iterator place = gsi_for_stmt(call);
    gsi_replace(&place, plain, true);
}

} // namespace

bool ir_check_of(ir_function *fn, ir_stmt stmt, ir_check *out)
{
    gcall *call = dyn_cast<gcall *>(theirs(stmt));
    if (!call && !(flag_trapv && is_gimple_assign(theirs(stmt))))
        return false;
    *out = ir_check();
    if (!call)
        return read_trapping(out, as_a<gassign *>(theirs(stmt)));
    return gimple_call_internal_p(call) ? read_internal(out, call) : read_fortified(out, call);
}

void edit_remove_check(ir_function *fn, ir_stmt stmt)
{
    ir_check check;
    ir_check_of(fn, stmt, &check);
    release_holds_on(gimple_get_lhs(theirs(stmt)));
    fn->may_throw_less |= stmt_can_throw_internal(fn->fun, theirs(stmt));
    if (check.kind == IR_CHECK_FORTIFY)
        call_plain(as_a<gcall *>(theirs(stmt)));
    else if (check.kind == IR_CHECK_OVERFLOW || check.kind == IR_CHECK_TRAPV ||
             check.kind == IR_CHECK_OVERFLOW_FLAG)
        compute_unchecked(fn, theirs(stmt), check);
    else
        delete_statement(theirs(stmt));
}
