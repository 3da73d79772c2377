/* Reads floating operations with the liberties that GCC's flags give them, and edits them. */
#include "gcc/floats.h"

#include "real.h"

extern "C" {
#include "host/floats.h"
#include "range/real.h"
}

namespace
{

/* Names that are followed in search of a use other than a test; past them there counts as being none. */
const unsigned FOLLOWED_RESULTS = 24;

/* In the order of the engine's codes. */
const tree_code comparisons[] = {LT_EXPR,   EQ_EXPR,      LE_EXPR,        GT_EXPR,   LTGT_EXPR,
                                 GE_EXPR,   ORDERED_EXPR, UNORDERED_EXPR, UNLT_EXPR, UNEQ_EXPR,
                                 UNLE_EXPR, UNGT_EXPR,    NE_EXPR,        UNGE_EXPR};

op_code comparison_of(tree_code code)
{
    unsigned index = 0;
    while (comparisons[index] != code)
        index++;
    return op_code(OP_FLOAT_LT + index);
}

/* With excess precision a name has one value in a register and another in memory, so even a test of it says
   nothing. */
bool has_excess_precision()
{
    flt_eval_method method = targetm.c.excess_precision(EXCESS_PRECISION_TYPE_IMPLICIT);
    return method != FLT_EVAL_METHOD_PROMOTE_TO_FLOAT && method != FLT_EVAL_METHOD_PROMOTE_TO_FLOAT16;
}

bool may_rewrite_arithmetic()
{
    return flag_unsafe_math_optimizations || flag_associative_math || flag_reciprocal_math;
}

/* Rewriting also turns a test of x + 1 into one of x. Only under FLOAT_IGNORES_NAN does such a test leave the
   sum unknown. A sanitizer may catch the NaN that was promised away. A function that must be inlined takes on
   the flags of any caller. */
bool can_follow_floats()
{
    return !has_excess_precision() && (flag_finite_math_only ? !flag_sanitize : !may_rewrite_arithmetic()) &&
           (cfun->after_inlining || !DECL_DISREGARD_INLINE_LIMITS(cfun->decl));
}

/* Until it is inlined, a function may yet become part of one for a target that has the instruction. */
bool may_fuse(tree type)
{
    return !cfun->after_inlining || (flag_fp_contract_mode != FP_CONTRACT_OFF &&
                                     direct_internal_fn_supported_p(IFN_FMA, type, OPTIMIZE_FOR_SPEED));
}

/* Later passes see through loads, PHIs and conversions, so nearly anything may turn out to be a product. */
bool may_be_product(tree addend)
{
    gimple *stmt = TREE_CODE(addend) == SSA_NAME ? SSA_NAME_DEF_STMT(addend) : nullptr;
    return stmt && !(is_gimple_assign(stmt) && gimple_assign_rhs_code(stmt) == FLOAT_EXPR);
}

bool raises_for_nan(op_code code)
{
    bool is_signalling = op_float_ordering(code) < ORDER_ANY && code != OP_FLOAT_EQ;
    return !flag_finite_math_only && (flag_signaling_nans || (flag_trapping_math && is_signalling));
}

/* glibc's sin and cos of a double round to nearest in any mode. Those of a float do not, and its vector
   routines can exceed 1 even then. Before inlining, linking may yet bring a declaration of them. */
bool keeps_sine_within_one(gcall *call)
{
    return compat::targets_glibc() && cfun->after_inlining &&
           TYPE_PRECISION(TREE_TYPE(gimple_call_lhs(call))) == 64 &&
           !lookup_attribute("omp declare simd", DECL_ATTRIBUTES(gimple_call_fndecl(call)));
}

uint8_t liberties_of(op_code code, tree first, tree second)
{
    unsigned flags = (flag_signed_zeros ? 0 : FLOAT_EITHER_ZERO) |
                     (flag_finite_math_only ? FLOAT_IGNORES_NAN : 0) |
                     (first == second && TREE_CODE(first) == SSA_NAME ? FLOAT_SAME : 0);
    if ((code == OP_FLOAT_ADD || code == OP_FLOAT_SUB) && may_fuse(TREE_TYPE(first)))
        flags |= (may_be_product(first) ? FLOAT_FUSES_FIRST : 0) |
                 (may_be_product(second) ? FLOAT_FUSES_SECOND : 0);
    if (op_float_ordering(code) && raises_for_nan(code))
        flags |= FLOAT_RAISES;
    return uint8_t(flags);
}

bool is_word(const_tree type)
{
    return INTEGRAL_TYPE_P(type) && TYPE_PRECISION(type) - 1U < 64;
}

bool is_float_operand(const_tree value)
{
    return is_float(TREE_TYPE(value)) && (TREE_CODE(value) == SSA_NAME || TREE_CODE(value) == REAL_CST);
}

bool has_fitting_types(op_code code, tree type, tree first, tree second)
{
    if (code == OP_FROM_INTEGER)
        return is_float(type) && is_word(TREE_TYPE(first)) && is_tracked_operand(first);
    if (!is_float_operand(first) ||
        (second &&
         !(is_float_operand(second) && TYPE_MODE(TREE_TYPE(second)) == TYPE_MODE(TREE_TYPE(first)))))
        return false;
    /* Truth is -1 in a signed boolean. */
    if (code >= OP_TO_INTEGER || code == OP_SIGNBIT)
        return is_word(type) && (TYPE_UNSIGNED(type) || TREE_CODE(type) != BOOLEAN_TYPE);
    return is_float(type) && (code == OP_FLOAT_RESIZE || TYPE_MODE(type) == TYPE_MODE(TREE_TYPE(first)));
}

void set_floating(ir_definition *out, op_code code, tree type, tree first, tree second)
{
    second = op_arity(code) == 2 ? second : NULL_TREE;
    if (!has_fitting_types(code, type, first, second) || !can_follow_floats() ||
        (op_can_round(code) && may_rewrite_arithmetic()))
        return;
    out->kind = IR_OPERATION;
    out->op.code = code;
    out->op.floating = liberties_of(code, first, second);
    out->operand[0] = ours(first);
    out->operand[1] = ours(second);
}

/* OP_COUNT for none. */
op_code operation_of(tree_code code)
{
    switch (code) {
    case PLUS_EXPR:
        return OP_FLOAT_ADD;
    case MINUS_EXPR:
        return OP_FLOAT_SUB;
    case MULT_EXPR:
        return OP_FLOAT_MUL;
    case RDIV_EXPR:
        return OP_FLOAT_DIV;
    case NEGATE_EXPR:
        return OP_FLOAT_NEGATE;
    case ABS_EXPR:
        return OP_FABS;
    case MIN_EXPR:
        return OP_FLOAT_MIN;
    case MAX_EXPR:
        return OP_FLOAT_MAX;
    case FLOAT_EXPR:
        return OP_FROM_INTEGER;
    case FIX_TRUNC_EXPR:
        return OP_TO_INTEGER;
    CASE_CONVERT:
        return OP_FLOAT_RESIZE;
    default:
        return TREE_CODE_CLASS(code) == tcc_comparison ? comparison_of(code) : OP_COUNT;
    }
}

/* The function of a double and that of a float. GCC installs no header of such lists for plugins. */
#define RVRP_BUILTIN_CASES(name)                                                                             \
    case CFN_BUILT_IN_##name:                                                                                \
    case CFN_BUILT_IN_##name##F:
#define RVRP_FUNCTION_CASES(name)                                                                            \
    case CFN_##name:                                                                                         \
    case CFN_BUILT_IN_##name##F32:                                                                           \
    case CFN_BUILT_IN_##name##F64:                                                                           \
        RVRP_BUILTIN_CASES(name)
#define RVRP_BUILTIN(name, code) RVRP_BUILTIN_CASES(name) return code
#define RVRP_FUNCTION(name, code) RVRP_FUNCTION_CASES(name) return code
#define RVRP_TO_INTEGER(name, code)                                                                          \
    RVRP_BUILTIN_CASES(I##name) RVRP_BUILTIN_CASES(L##name) RVRP_BUILTIN(LL##name, code)

op_code operation_of(combined_fn called)
{
    switch (called) {
        RVRP_FUNCTION(SQRT, OP_SQRT);
        RVRP_FUNCTION(COPYSIGN, OP_COPYSIGN);
        RVRP_FUNCTION(FMIN, OP_FMIN);
        RVRP_FUNCTION(FMAX, OP_FMAX);
        RVRP_FUNCTION(TRUNC, OP_TRUNC);
        RVRP_FUNCTION(FLOOR, OP_FLOOR);
        RVRP_FUNCTION(CEIL, OP_CEIL);
        RVRP_FUNCTION(ROUND, OP_ROUND);
        RVRP_FUNCTION_CASES(NEARBYINT)
        RVRP_FUNCTION_CASES(ROUNDEVEN)
        RVRP_FUNCTION(RINT, OP_RINT);
        RVRP_TO_INTEGER(FLOOR, OP_LFLOOR);
        RVRP_TO_INTEGER(CEIL, OP_LCEIL);
        RVRP_TO_INTEGER(ROUND, OP_LROUND);
        RVRP_TO_INTEGER(RINT, OP_LRINT);
        RVRP_BUILTIN(SIGNBIT, OP_SIGNBIT);
        RVRP_BUILTIN(SIN, OP_SIN);
        RVRP_BUILTIN(COS, OP_COS);
        RVRP_BUILTIN(EXP, OP_EXP);
    default:
        return OP_COUNT;
    }
}

bool is_copy(tree type, tree_code code, tree first)
{
    return (code == SSA_NAME || code == REAL_CST || code == PAREN_EXPR || CONVERT_EXPR_CODE_P(code)) &&
           is_float_operand(first) && TYPE_MODE(type) == TYPE_MODE(TREE_TYPE(first));
}

bool is_test(gimple *stmt)
{
    return gimple_code(stmt) == GIMPLE_COND || gimple_code(stmt) == GIMPLE_SWITCH ||
           (is_gimple_assign(stmt) && TREE_CODE_CLASS(gimple_assign_rhs_code(stmt)) == tcc_comparison);
}

/* isinf leaves a signbit behind, which nothing uses. */
bool is_dead_call(gimple *stmt)
{
    return is_gimple_call(stmt) && !gimple_call_lhs(stmt) && !gimple_has_side_effects(stmt);
}

bool ends_in_tests(tree name, tree replaced, unsigned *visits)
{
    if (name == replaced || ++*visits > FOLLOWED_RESULTS)
        return true;
    imm_use_iterator iterator;
    use_operand_p use;
    FOR_EACH_IMM_USE_FAST (use, iterator, name) {
        gimple *user = USE_STMT(use);
        if (is_gimple_debug(user) || is_test(user) || is_dead_call(user))
            continue;
        tree result = gimple_code(user) == GIMPLE_PHI ? gimple_phi_result(user) : gimple_get_lhs(user);
        if (!result || TREE_CODE(result) != SSA_NAME ||
            (is_gimple_call(user) && gimple_call_combined_fn(user) == CFN_LAST) ||
            !ends_in_tests(result, replaced, visits))
            return false;
    }
    return true;
}

/* real_to_target and real_from_target go by words of 32 bits. */
unsigned low_word(const_tree type)
{
    return TYPE_PRECISION(type) == 64 && FLOAT_WORDS_BIG_ENDIAN;
}

} // namespace

bool has_known_format(const_tree type)
{
    const real_format *format = REAL_MODE_FORMAT(TYPE_MODE(type));
    return (format == &ieee_single_format && TYPE_MODE(type) == TYPE_MODE(float_type_node)) ||
           (format == &ieee_double_format && TYPE_MODE(type) == TYPE_MODE(double_type_node));
}

int_type float_type_of(const_tree type)
{
    return TYPE_PRECISION(type) == 32 ? binary32() : binary64();
}

uint64_t float_bits_in(tree constant)
{
    long words[2] = {0, 0};
    real_to_target(words, TREE_REAL_CST_PTR(constant), TYPE_MODE(TREE_TYPE(constant)));
    unsigned low = low_word(TREE_TYPE(constant));
    return uint64_t(uint32_t(words[!low])) << 32 | uint32_t(words[low]);
}

tree float_constant(int_type format, number place)
{
    tree type = gcc_type_of(format);
    uint64_t bits = real_to_bits(format, real_of(place));
    long words[2];
    words[low_word(type)] = long(uint32_t(bits));
    words[!low_word(type)] = long(bits >> 32);
    REAL_VALUE_TYPE value;
    real_from_target(&value, words, TYPE_MODE(type));
    return build_real(type, value);
}

tree_code float_comparison_code(op_code code)
{
    return comparisons[code - OP_FLOAT_LT];
}

void define_float_constant(ir_definition *out, tree constant)
{
    out->kind = IR_CONSTANT;
    out->constant = number_of(real_from_bits(out->op.type, float_bits_in(constant)));
}

void define_float_expression(ir_definition *out, tree type, tree_code code, tree first, tree second,
                             tree third)
{
    bool selects = code == COND_EXPR && is_tracked_name(first);
    if (selects || is_copy(type, code, first)) {
        out->kind = IR_OPERATION;
        out->op.code = selects ? OP_SELECT : OP_CONVERT;
        out->operand[0] = ours(first);
        out->operand[1] = ours(second);
        out->operand[2] = ours(third);
    } else if (operation_of(code) != OP_COUNT) {
        set_floating(out, operation_of(code), type, first, second);
    }
}

void define_float_call(ir_definition *out, gcall *call)
{
    op_code code = operation_of(gimple_call_combined_fn(call));
    if (code != OP_COUNT && gimple_call_num_args(call) == op_arity(code))
        set_floating(out, code, TREE_TYPE(gimple_call_lhs(call)), gimple_call_arg(call, 0),
                     gimple_call_arg(call, op_arity(code) - 1));
    if (out->kind == IR_OPERATION && (code == OP_SIN || code == OP_COS) && keeps_sine_within_one(call))
        out->op.floating |= FLOAT_SINE_WITHIN_ONE;
}

bool read_float_condition(ir_branch *out, gcond *test)
{
    tree first = gimple_cond_lhs(test), second = gimple_cond_rhs(test);
    if (!is_float(TREE_TYPE(first)) || !can_follow_floats())
        return false;
    out->comparison = comparison_of(gimple_cond_code(test));
    out->floating = liberties_of(out->comparison, first, second);
    return true;
}

ir_value ir_float_result(ir_stmt stmt)
{
    tree result = gimple_get_lhs(theirs(stmt));
    return is_float_name(result) ? ours(result) : nullptr;
}

bool ir_ignores_zero_signs(void)
{
    return !flag_signed_zeros;
}

bool ir_is_only_tested(ir_value name, ir_value replaced)
{
    unsigned visits = 0;
    return flag_trapping_math && ends_in_tests(theirs(name), theirs(replaced), &visits);
}

ir_value edit_float_bits(edit_cursor *at, ir_value handle)
{
    tree value = theirs(handle), type = gcc_type_of(type_of(TYPE_PRECISION(TREE_TYPE(value)), true));
    return ours(emit_assign(at, type, VIEW_CONVERT_EXPR, build1(VIEW_CONVERT_EXPR, type, value)));
}

/* A transaction may contain no asm. */
bool edit_can_keep_comparison(ir_function *fn)
{
    return !flag_tm;
}

/* GCC deletes a comparison that nothing uses, so an empty asm reads its result. */
void edit_keep_comparison(ir_function *fn, ir_stmt branch)
{
    gcond *test = as_a<gcond *>(theirs(branch));
    edit_cursor at = {fn, branch, false, false, nullptr};
    tree outcome = emit_assign(&at, boolean_type_node, gimple_cond_code(test), gimple_cond_lhs(test),
                               gimple_cond_rhs(test));
    vec<tree, va_gc> *inputs = nullptr;
    vec_safe_push(inputs, build_tree_list(build_tree_list(NULL_TREE, build_string(2, "g")), outcome));
    gasm *reader = gimple_build_asm_vec("", inputs, nullptr, nullptr, nullptr);
    gimple_asm_set_volatile(reader, true);
    gimple_asm_set_inline(reader, true);
    emit_statement(&at, reader);
}

/* Unlike the call, the instruction would be moved across a change of the rounding mode. */
ir_value ir_root_with_errno(ir_stmt stmt)
{
    gcall *call = dyn_cast<gcall *>(theirs(stmt));
    return call && is_float_name(gimple_call_lhs(call)) && gimple_vdef(call) && !flag_rounding_math &&
                   replacement_internal_fn(call) == IFN_SQRT && !stmt_ends_bb_p(call)
               ? ours(gimple_call_lhs(call))
               : nullptr;
}

void edit_drop_errno(ir_function *fn, ir_stmt handle)
{
    gimple *call = theirs(handle);
    gcall *instruction = gimple_build_call_internal(IFN_SQRT, 1, gimple_call_arg(call, 0));
    gimple_call_set_lhs(instruction, gimple_call_lhs(call));
    gimple_call_set_nothrow(instruction, true);
    unlink_stmt_vdef(call);
    release_ssa_name(gimple_vdef(call));
    gimple_stmt_iterator place = gsi_for_stmt(call);
    gsi_replace(&place, instruction, false);
}
