/* Reads how a value is defined, and what its declaration says. */
#include "gcc/floats.h"

namespace
{

#define RVRP_OPERATIONS(ROW)                                                                                 \
    ROW(NOP_EXPR, OP_CONVERT)                                                                                \
    ROW(PLUS_EXPR, OP_ADD)                                                                                   \
    ROW(MINUS_EXPR, OP_SUB)                                                                                  \
    ROW(MULT_EXPR, OP_MUL)                                                                                   \
    ROW(WIDEN_MULT_EXPR, OP_WIDEN_MUL)                                                                       \
    ROW(NEGATE_EXPR, OP_NEGATE)                                                                              \
    ROW(ABS_EXPR, OP_ABS)                                                                                    \
    ROW(TRUNC_DIV_EXPR, OP_DIV)                                                                              \
    ROW(FLOOR_DIV_EXPR, OP_DIV_FLOOR)                                                                        \
    ROW(CEIL_DIV_EXPR, OP_DIV_CEIL)                                                                          \
    ROW(ROUND_DIV_EXPR, OP_DIV_ROUND)                                                                        \
    ROW(EXACT_DIV_EXPR, OP_DIV_EXACT)                                                                        \
    ROW(TRUNC_MOD_EXPR, OP_REM)                                                                              \
    ROW(FLOOR_MOD_EXPR, OP_REM_FLOOR)                                                                        \
    ROW(CEIL_MOD_EXPR, OP_REM_CEIL)                                                                          \
    ROW(ROUND_MOD_EXPR, OP_REM_ROUND)                                                                        \
    ROW(MIN_EXPR, OP_MIN)                                                                                    \
    ROW(MAX_EXPR, OP_MAX)                                                                                    \
    ROW(COND_EXPR, OP_SELECT)                                                                                \
    ROW(BIT_AND_EXPR, OP_AND)                                                                                \
    ROW(BIT_IOR_EXPR, OP_OR)                                                                                 \
    ROW(BIT_XOR_EXPR, OP_XOR)                                                                                \
    ROW(BIT_NOT_EXPR, OP_NOT)                                                                                \
    ROW(LSHIFT_EXPR, OP_SHIFT_LEFT)                                                                          \
    ROW(RSHIFT_EXPR, OP_SHIFT_RIGHT)                                                                         \
    ROW(LROTATE_EXPR, OP_ROTATE_LEFT)                                                                        \
    ROW(RROTATE_EXPR, OP_ROTATE_RIGHT)                                                                       \
    ROW(LT_EXPR, OP_LT)                                                                                      \
    ROW(LE_EXPR, OP_LE)                                                                                      \
    ROW(GT_EXPR, OP_GT)                                                                                      \
    ROW(GE_EXPR, OP_GE)                                                                                      \
    ROW(EQ_EXPR, OP_EQ)                                                                                      \
    ROW(NE_EXPR, OP_NE)                                                                                      \
    ROW(POINTER_PLUS_EXPR, OP_POINTER_PLUS)                                                                  \
    ROW(POINTER_DIFF_EXPR, OP_POINTER_DIFF)

/* How many copies, conversions and PHIs may lie between a shift and the arithmetic that wraps for its sake.
 */
const unsigned SHIFT_DEPTH = 3;

/* These checks are made before the link, whose flags need not say how. */
bool goes_on_after(unsigned sanitizer)
{
    return in_lto_p ? flag_sanitize & SANITIZE_UNDEFINED
                    : flag_sanitize & sanitizer && sanitizer_recovers(sanitizer);
}

/* An index that has overflowed is what a bounds check is there to catch, also in another function. */
bool checks_indexes_alone()
{
    return in_lto_p ? flag_sanitize & SANITIZE_UNDEFINED
                    : flag_sanitize & (SANITIZE_BOUNDS | SANITIZE_OBJECT_SIZE) &&
                          !sanitize_flags_p(SANITIZE_SI_OVERFLOW);
}

bool may_wrap(tree type)
{
    return TYPE_OVERFLOW_WRAPS(type) || cfun->curr_properties & PAST_MAIN_STAGE ||
           (flag_sanitize && checks_indexes_alone());
}

bool is_shift(tree_code code)
{
    return code == LSHIFT_EXPR || code == RSHIFT_EXPR || code == LROTATE_EXPR || code == RROTATE_EXPR;
}

/* Front ends make masks such as (1 << 31) - 1 in signed types. A right shift by a constant is a division. */
bool comes_from_shift(tree value, unsigned depth = SHIFT_DEPTH)
{
    if (!value || TREE_CODE(value) != SSA_NAME || !depth)
        return false;
    gimple *stmt = SSA_NAME_DEF_STMT(value);
    if (gphi *phi = dyn_cast<gphi *>(stmt)) {
        for (unsigned i = 0; i < MIN(gimple_phi_num_args(phi), SHIFT_DEPTH); i++)
            if (comes_from_shift(gimple_phi_arg_def(phi, i), depth - 1))
                return true;
        return false;
    }
    tree_code code = is_gimple_assign(stmt) ? gimple_assign_rhs_code(stmt) : ERROR_MARK;
    if (is_shift(code))
        return code == LSHIFT_EXPR || TREE_CODE(gimple_assign_rhs2(stmt)) != INTEGER_CST;
    return (code == SSA_NAME || TREE_CODE_CLASS(code) == tcc_unary) &&
           comes_from_shift(gimple_assign_rhs1(stmt), depth - 1);
}

bool null_is_no_object(tree pointer_type)
{
    return flag_delete_null_pointer_checks &&
           !targetm.addr_space.zero_address_valid(TYPE_ADDR_SPACE(TREE_TYPE(pointer_type)));
}

/* An expression nested in a statement is an operand only if its own operands are. */
bool is_readable(tree value)
{
    return is_tracked_operand(value) &&
           (!COMPARISON_CLASS_P(value) || is_tracked_operand(TREE_OPERAND(value, 0)));
}

void set_operation(ir_definition *out, op_code code, tree first, tree second = NULL_TREE,
                   tree third = NULL_TREE)
{
    tree operands[] = {first, second, third};
    for (unsigned i = 0; i < op_arity(code); i++) {
        if (!is_readable(operands[i]))
            return;
        out->operand[i] = ours(operands[i]);
    }
    out->kind = IR_OPERATION;
    out->op.code = code;
}

void set_pointer_plus(ir_definition *out, tree type, tree base, tree offset, bool is_in_symbol = false)
{
    if (TYPE_PRECISION(TREE_TYPE(offset)) != TYPE_PRECISION(type))
        return;
    set_operation(out, null_is_no_object(type) ? OP_OBJECT_PLUS : OP_POINTER_PLUS, base, offset);
    /* A null check is there to catch the member of a null pointer's container, which lies just below zero. */
    const unsigned null_checks =
        SANITIZE_NULL | SANITIZE_NONNULL_ATTRIBUTE | SANITIZE_RETURNS_NONNULL_ATTRIBUTE;
    out->op.wraps = TYPE_OVERFLOW_WRAPS(type) || flag_sanitize & SANITIZE_POINTER_OVERFLOW ||
                    (!is_in_symbol && (flag_sanitize & null_checks || may_wrap(type)));
}

/* &object.field[i] is the object's address plus an offset. */
void define_address(ir_definition *out, tree address)
{
    poly_int64 size, position;
    HOST_WIDE_INT bits;
    tree offset;
    machine_mode mode;
    int is_unsigned, is_reversed, is_volatile = 0;
    tree base = get_inner_reference(TREE_OPERAND(address, 0), &size, &position, &offset, &mode, &is_unsigned,
                                    &is_reversed, &is_volatile);
    if (!position.is_constant(&bits) || bits % BITS_PER_UNIT)
        return;
    tree total = size_int(bits / BITS_PER_UNIT);
    if (TREE_CODE(base) == MEM_REF) {
        total = size_binop(PLUS_EXPR, total, fold_convert(sizetype, TREE_OPERAND(base, 1)));
        base = TREE_OPERAND(base, 0);
    } else if (!DECL_P(base) && TREE_CODE(base) != STRING_CST) {
        return;
    }
    if (offset)
        total = integer_zerop(total) ? fold_convert(sizetype, offset)
                                     : build2(PLUS_EXPR, sizetype, fold_convert(sizetype, offset), total);
    if (DECL_P(base) || TREE_CODE(base) == STRING_CST) {
        set_pointer_plus(out, TREE_TYPE(address), null_pointer_node, total, true);
        out->operand[0] = ours(base);
        out->op.wraps &= !integer_zerop(total);
    } else {
        set_pointer_plus(out, TREE_TYPE(address), base, total);
    }
}

void define_expression(ir_definition *out, tree type, tree_code code, tree first, tree second, tree third)
{
    op_code ours_code;
    if (SCALAR_FLOAT_TYPE_P(type) || SCALAR_FLOAT_TYPE_P(TREE_TYPE(first)))
        return define_float_expression(out, type, code, first, second, third);
    if (code == POINTER_PLUS_EXPR)
        return set_pointer_plus(out, type, first, second);
    if (code == SSA_NAME || code == INTEGER_CST || code == CONVERT_EXPR || code == PAREN_EXPR)
        code = NOP_EXPR;
    /* A division by a constant cannot trap, so GCC hoists it, and then a test of it, to where it leaves a
       remainder. There the one by a power of two is a shift, and any other gives anything. */
    if (code == EXACT_DIV_EXPR && cfun->curr_properties & PAST_MAIN_STAGE)
        code = integer_pow2p(second) && tree_int_cst_sgn(second) > 0 ? FLOOR_DIV_EXPR : ERROR_MARK;
    /* Pointers of another size are extended as the target likes. */
    if (code == NOP_EXPR && (POINTER_TYPE_P(type) || POINTER_TYPE_P(TREE_TYPE(first))) &&
        TYPE_PRECISION(type) > TYPE_PRECISION(TREE_TYPE(first)))
        return;
    if (!op_code_of(code == ABSU_EXPR ? ABS_EXPR : code, &ours_code) ||
        (op_ordering(ours_code) && TYPE_PRECISION(type) > 1 && TREE_CODE(type) == BOOLEAN_TYPE &&
         !TYPE_UNSIGNED(type)))
        return;
    set_operation(out, ours_code, first, second, third);
    bool divides = op_is_division(ours_code) || op_is_remainder(ours_code);
    if (ours_code == OP_POINTER_DIFF)
        out->op.wraps = may_wrap(TREE_TYPE(first));
    else
        out->op.wraps =
            !TYPE_OVERFLOW_UNDEFINED(type) || TYPE_PRECISION(type) == 1 || may_wrap(type) ||
            ((divides || ours_code == OP_ABS) && goes_on_after(SANITIZE_SI_OVERFLOW | SANITIZE_DIVIDE)) ||
            (!op_wraps(out->op) && !divides && (comes_from_shift(first) || comes_from_shift(second)));
    /* GCC makes no division that can trap and that the source lacks, and moves none past its guard. */
    out->op.lenient = divides ? goes_on_after(SANITIZE_DIVIDE) : is_shift(code);
}

/* One half of the result of __builtin_*_overflow. */
void define_overflow_part(ir_definition *out, tree part)
{
    tree whole = TREE_OPERAND(part, 0);
    gcall *call = TREE_CODE(whole) == SSA_NAME ? dyn_cast<gcall *>(SSA_NAME_DEF_STMT(whole)) : nullptr;
    if (!call || !gimple_call_internal_p(call))
        return;
    internal_fn called = gimple_call_internal_fn(call);
    bool is_flag = TREE_CODE(part) == IMAGPART_EXPR;
    if (called != IFN_ADD_OVERFLOW && called != IFN_SUB_OVERFLOW && called != IFN_MUL_OVERFLOW)
        return;
    op_code code = called == IFN_ADD_OVERFLOW   ? (is_flag ? OP_ADD_OVERFLOWS : OP_ADD)
                   : called == IFN_SUB_OVERFLOW ? (is_flag ? OP_SUB_OVERFLOWS : OP_SUB)
                                                : (is_flag ? OP_MUL_OVERFLOWS : OP_MUL);
    set_operation(out, code, gimple_call_arg(call, 0), gimple_call_arg(call, 1));
    out->op.wraps = true;
    out->op.subject = out->op.type;
}

void define_assignment(ir_definition *out, gassign *assign)
{
    tree_code code = gimple_assign_rhs_code(assign);
    tree first = gimple_assign_rhs1(assign);
    if (gimple_vuse(assign))
        out->kind = gimple_has_volatile_ops(assign) ? IR_OPAQUE : IR_LOAD;
    else if (code == ADDR_EXPR)
        define_address(out, first);
    else if (code == REALPART_EXPR || code == IMAGPART_EXPR)
        define_overflow_part(out, first);
    else
        define_expression(out, TREE_TYPE(gimple_assign_lhs(assign)), code, first, gimple_assign_rhs2(assign),
                          gimple_assign_rhs3(assign));
}

void set_bit_count(ir_definition *out, op_code code, gcall *call)
{
    tree operand = gimple_call_arg(call, 0);
    bool zero_matters = code == OP_CLZ || code == OP_CTZ;
    if (!is_tracked_operand(operand))
        return;
    set_operation(out, code, operand);
    out->op.subject = int_type_of(TREE_TYPE(operand));
    out->op.wraps = zero_matters && gimple_call_internal_p(call) && compat::counts_width_at_zero(call);
    out->op.lenient = zero_matters;
}

void set_checked(ir_definition *out, op_code code, gcall *call)
{
    set_operation(out, code, gimple_call_arg(call, 0), gimple_call_arg(call, 1));
    out->op.wraps = true;
    out->is_checked = !sanitizer_recovers(SANITIZE_SI_OVERFLOW);
}

void set_unary(ir_definition *out, op_code code, gcall *call, unsigned argument = 0)
{
    tree operand = gimple_call_arg(call, argument);
    if (is_tracked_operand(operand) && type_equal(int_type_of(TREE_TYPE(operand)), out->op.type))
        set_operation(out, code, operand);
}

#define RVRP_ANY_WIDTH(name)                                                                                 \
    CFN_##name : case CFN_BUILT_IN_##name : case CFN_BUILT_IN_##name##L : case CFN_BUILT_IN_##name##LL       \
        : case CFN_BUILT_IN_##name##IMAX

void define_call(ir_definition *out, gcall *call)
{
    out->kind = IR_CALL;
    if (gimple_call_fndecl(call) && is_defined_here(gimple_call_fndecl(call)))
        return;
    if (gimple_call_num_args(call) && SCALAR_FLOAT_TYPE_P(TREE_TYPE(gimple_call_arg(call, 0))))
        return define_float_call(out, call);
    switch (gimple_call_combined_fn(call)) {
    case RVRP_ANY_WIDTH(POPCOUNT):
        return set_bit_count(out, OP_POPCOUNT, call);
    case RVRP_ANY_WIDTH(PARITY):
        return set_bit_count(out, OP_PARITY, call);
    case RVRP_ANY_WIDTH(FFS):
        return set_bit_count(out, OP_FFS, call);
    case RVRP_ANY_WIDTH(CLZ):
        return set_bit_count(out, OP_CLZ, call);
    case RVRP_ANY_WIDTH(CTZ):
        return set_bit_count(out, OP_CTZ, call);
    case RVRP_ANY_WIDTH(CLRSB):
        return set_bit_count(out, OP_CLRSB, call);
    case CFN_BUILT_IN_BSWAP16:
    case CFN_BUILT_IN_BSWAP32:
    case CFN_BUILT_IN_BSWAP64:
    case CFN_BUILT_IN_BSWAP128:
        return set_unary(out, OP_BSWAP, call);
    case CFN_BUILT_IN_TOUPPER:
    case CFN_BUILT_IN_TOLOWER:
        if (has_ascii_letters())
            set_unary(out, gimple_call_builtin_p(call, BUILT_IN_TOUPPER) ? OP_TOUPPER : OP_TOLOWER, call);
        return;
    case CFN_BUILTIN_EXPECT:
    case CFN_BUILT_IN_EXPECT:
    case CFN_BUILT_IN_EXPECT_WITH_PROBABILITY:
        return set_unary(out, OP_EXPECT, call);
    case CFN_UBSAN_CHECK_ADD:
        return set_checked(out, OP_ADD, call);
    case CFN_UBSAN_CHECK_SUB:
        return set_checked(out, OP_SUB, call);
    case CFN_UBSAN_CHECK_MUL:
        return set_checked(out, OP_MUL, call);
    default:
        unsigned returned = out->is_pointer && keeps_attributes(call) ? gimple_call_return_flags(call) : 0;
        if (returned & ERF_RETURNS_ARG && (returned & ERF_RETURN_ARG_MASK) < gimple_call_num_args(call))
            set_unary(out, OP_EXPECT, call, returned & ERF_RETURN_ARG_MASK);
    }
}

void define_copy(ir_definition *out, tree source)
{
    if (type_is_float(out->op.type))
        define_float_expression(out, TREE_TYPE(source), SSA_NAME, source, NULL_TREE, NULL_TREE);
    else
        set_operation(out, OP_CONVERT, source);
}

void define_name(ir_definition *out, tree name)
{
    gimple *stmt = SSA_NAME_DEF_STMT(name);
    out->is_name = true;
    if (!SSA_NAME_IS_DEFAULT_DEF(name)) {
        out->block = ours(gimple_bb(stmt));
        out->stmt = ours(stmt);
    }
    /* An abnormal edge can restore an older value, and forbids copies. */
    if (SSA_NAME_OCCURS_IN_ABNORMAL_PHI(name))
        return;
    if (SSA_NAME_IS_DEFAULT_DEF(name))
        out->kind =
            SSA_NAME_VAR(name) && TREE_CODE(SSA_NAME_VAR(name)) == PARM_DECL ? IR_PARAMETER : IR_OPAQUE;
    else if (gassign *assign = dyn_cast<gassign *>(stmt))
        define_assignment(out, assign);
    else if (gcall *call = dyn_cast<gcall *>(stmt))
        define_call(out, call);
    else if (is_copying_phi(stmt))
        define_copy(out, gimple_phi_arg_def(stmt, 0));
    else if (gimple_code(stmt) == GIMPLE_PHI)
        out->kind = IR_PHI;
}

bool is_symbol(tree value)
{
    return DECL_P(value) || TREE_CODE(value) == STRING_CST;
}

/* GCC merges functions whatever their parameters' attributes and enumerations, and keeps those of either. */
bool is_declared_parameter(tree name)
{
    return SSA_NAME_IS_DEFAULT_DEF(name) && SSA_NAME_VAR(name) &&
           TREE_CODE(SSA_NAME_VAR(name)) == PARM_DECL && !cgraph_node::get(cfun->decl)->icf_merged;
}

void recall_enumeration(tree name, ir_recorded *out)
{
    tree type = TREE_TYPE(name);
    out->has_bounds = !(flag_sanitize & SANITIZE_ENUM) && is_declared_parameter(name);
    out->low = number_in(int_type_of(type), wi::to_wide(TYPE_MIN_VALUE(type), TYPE_PRECISION(type)));
    out->high = number_in(int_type_of(type), wi::to_wide(TYPE_MAX_VALUE(type), TYPE_PRECISION(type)));
}

bool is_declared_nonnull(tree pointer)
{
    if (!null_is_no_object(TREE_TYPE(pointer)))
        return false;
    if (SSA_NAME_IS_DEFAULT_DEF(pointer))
        return is_declared_parameter(pointer) && nonnull_arg_p(SSA_NAME_VAR(pointer));
    gimple *stmt = SSA_NAME_DEF_STMT(pointer);
    return keeps_attributes(stmt) && gimple_call_nonnull_result_p(as_a<gcall *>(stmt));
}

void recall_symbol(tree symbol, ir_recorded *out)
{
    bool relies_on_overflow;
    out->nonzero = tree_single_nonzero_warnv_p(build1(ADDR_EXPR, ptr_type_node, symbol), &relies_on_overflow);
    /* The private arrays of an OpenMP SIMD loop may yet shrink, and lose their alignment. */
    if ((VAR_P(symbol) || TREE_CODE(symbol) == PARM_DECL) && !cfun->has_simduid_loops)
        out->bits = bits_from(0, DECL_ALIGN_UNIT(symbol) - 1);
}

} // namespace

bool keeps_attributes(gimple *call)
{
    tree callee = is_gimple_call(call) ? gimple_call_fndecl(call) : NULL_TREE;
    return callee && !is_defined_here(callee) &&
           attribute_list_equal(TYPE_ATTRIBUTES(TREE_TYPE(callee)),
                                TYPE_ATTRIBUTES(gimple_call_fntype(call)));
}

bool op_code_of(tree_code code, op_code *out)
{
#define RVRP_CASE(their_code, our_code)                                                                      \
    case their_code:                                                                                         \
        *out = our_code;                                                                                     \
        return true;
    switch (code) {
        RVRP_OPERATIONS(RVRP_CASE)
    default:
        return false;
    }
#undef RVRP_CASE
}

tree_code tree_code_of(op_code code)
{
#define RVRP_CASE(their_code, our_code)                                                                      \
    case our_code:                                                                                           \
        return their_code;
    switch (code) {
        RVRP_OPERATIONS(RVRP_CASE)
    default:
        return ERROR_MARK;
    }
#undef RVRP_CASE
}

bool ir_define(ir_function *fn, ir_value handle, ir_definition *out)
{
    tree value = theirs(handle), type = is_symbol(value) ? ptr_type_node : TREE_TYPE(value);
    bool is_integer = is_tracked(type);
    if (!is_integer && !is_float(type))
        return false;
    *out = ir_definition();
    out->kind = IR_OPAQUE;
    out->op.type = is_integer ? int_type_of(type) : float_type_of(type);
    out->is_pointer = POINTER_TYPE_P(type);
    if (TREE_CODE(value) == SSA_NAME) {
        define_name(out, value);
    } else if (TREE_CODE(value) == INTEGER_CST) {
        out->kind = IR_CONSTANT;
        out->constant = number_in(value);
    } else if (TREE_CODE(value) == REAL_CST) {
        define_float_constant(out, value);
    } else if (is_symbol(value)) {
        out->kind = IR_SYMBOL;
    } else if (TREE_CODE(value) == ADDR_EXPR) {
        define_address(out, value);
    } else if (UNARY_CLASS_P(value) || BINARY_CLASS_P(value) || COMPARISON_CLASS_P(value)) {
        define_expression(out, type, TREE_CODE(value), TREE_OPERAND(value, 0),
                          UNARY_CLASS_P(value) ? NULL_TREE : TREE_OPERAND(value, 1), NULL_TREE);
    }
    return true;
}

bool ir_recall(ir_function *fn, ir_value handle, ir_recorded *out)
{
    tree value = theirs(handle);
    *out = ir_recorded();
    if (is_symbol(value))
        recall_symbol(value, out);
    else if (TREE_CODE(value) == SSA_NAME && POINTER_TYPE_P(TREE_TYPE(value)))
        out->nonzero = is_declared_nonnull(value);
    else if (TREE_CODE(value) == SSA_NAME && TREE_CODE(TREE_TYPE(value)) == ENUMERAL_TYPE &&
             flag_strict_enums)
        recall_enumeration(value, out);
    else if (TREE_CODE(value) == SSA_NAME)
        out->has_bounds = recall_measured(value, out);
    return out->has_bounds || out->nonzero || out->bits.zeros;
}
