/* One row per operation. */
#include "op/floating.h"

#define ROW(code, text, operands, ...) [code] = {.name = text, .arity = operands, __VA_ARGS__}
#define RULES(evaluator, forwards, ...) .evaluate = evaluator, .forward = forwards, .backward = {__VA_ARGS__}
#define UNARY(prefix) RULES(prefix##_evaluate, prefix##_forward, prefix##_backward)
#define BINARY(prefix) RULES(prefix##_evaluate, prefix##_forward, prefix##_backward, prefix##_backward)

#define DIVISION(mode)                                                                                       \
    RULES(div_evaluate, div_forward, div_backward_dividend), .is_valid = divisor_is_valid,                   \
                                                             .relate = div_relate, .rounding = mode
#define REMAINDER(mode)                                                                                      \
    RULES(rem_evaluate, rem_forward, rem_backward_dividend, rem_backward_divisor),                           \
        .is_valid = divisor_is_valid, .relate = rem_relate, .rounding = mode
#define COMPARISON(accepted)                                                                                 \
    BINARY(compare), .flags = ROW_MODULAR | ROW_OPTIMAL, .relate = compare_relate, .order = (accepted)
#define EXTREME(evaluator)                                                                                   \
    RULES(evaluator, extreme_forward, extreme_backward, extreme_backward), .flags = ROW_OPTIMAL,             \
                                                                           .relate = extreme_relate
#define PERMUTATION RULES(permute_evaluate, permute_forward, permute_backward), .flags = ROW_MODULAR
#define ADDRESS                                                                                              \
    RULES(pointer_plus_evaluate, pointer_plus_forward, pointer_plus_backward), .linear = add_linear
#define FLOATING(rule)                                                                                       \
    .forward = floating_forward, .backward = {floating_backward, floating_backward}, .image = rule
#define FLOAT_COMPARISON                                                                                     \
    .forward = unordered_forward, .backward = {unordered_backward, unordered_backward},                      \
    .linked = unordered_linked, .links = LINK_ORDER

const op_row op_table[OP_COUNT] = {
    ROW(OP_CONVERT, "convert", 1, UNARY(convert), .flags = ROW_MODULAR | ROW_OPTIMAL,
        .linear = convert_linear),
    ROW(OP_EXPECT, "expect", 1, UNARY(convert), .flags = ROW_MODULAR | ROW_OPTIMAL, .linear = convert_linear),
    ROW(OP_ADD, "+", 2, BINARY(add), .flags = ROW_OPTIMAL, .linear = add_linear),
    ROW(OP_SUB, "-", 2, BINARY(sub), .flags = ROW_OPTIMAL, .linear = sub_linear, .linked = sub_linked,
        .links = LINK_ORDER | LINK_MODULUS),
    ROW(OP_MUL, "*", 2, BINARY(mul), .linear = mul_linear, .relate = mul_relate, .linked = mul_linked,
        .links = LINK_SAME),
    /* Optimal because its type holds every product. */
    ROW(OP_WIDEN_MUL, "w*", 2, BINARY(mul), .flags = ROW_OPTIMAL, .linear = mul_linear, .relate = mul_relate),
    ROW(OP_NEGATE, "-", 1, UNARY(negate), .flags = ROW_OPTIMAL, .linear = negate_linear),
    ROW(OP_ABS, "abs", 1, UNARY(abs), .flags = ROW_OPTIMAL, .relate = abs_relate),
    ROW(OP_DIV, "/", 2, DIVISION(ROUND_TO_ZERO)),
    ROW(OP_DIV_FLOOR, "/[floor]", 2, DIVISION(ROUND_DOWN)),
    ROW(OP_DIV_CEIL, "/[ceil]", 2, DIVISION(ROUND_UP)),
    ROW(OP_DIV_ROUND, "/[round]", 2, DIVISION(ROUND_TO_NEAREST)),
    ROW(OP_DIV_EXACT, "/[exact]", 2, DIVISION(ROUND_TO_ZERO)),
    ROW(OP_REM, "%", 2, REMAINDER(ROUND_TO_ZERO)),
    ROW(OP_REM_FLOOR, "%[floor]", 2, REMAINDER(ROUND_DOWN)),
    ROW(OP_REM_CEIL, "%[ceil]", 2, REMAINDER(ROUND_UP)),
    ROW(OP_REM_ROUND, "%[round]", 2, REMAINDER(ROUND_TO_NEAREST)),
    ROW(OP_MIN, "min", 2, EXTREME(min_evaluate)),
    ROW(OP_MAX, "max", 2, EXTREME(max_evaluate)),
    ROW(OP_SELECT, "select", 3,
        RULES(select_evaluate, select_forward, select_backward_condition, select_backward_arm,
              select_backward_arm),
        .flags = ROW_OPTIMAL, .relate = select_relate),
    ROW(OP_AND, "&", 2, BINARY(and), .flags = ROW_MODULAR | ROW_OPTIMAL, .linear = and_linear,
        .relate = and_relate),
    ROW(OP_OR, "|", 2, BINARY(or), .flags = ROW_MODULAR | ROW_OPTIMAL, .linear = disjoint_linear,
        .relate = or_relate),
    ROW(OP_XOR, "^", 2, BINARY(xor), .flags = ROW_MODULAR | ROW_OPTIMAL, .linear = disjoint_linear,
        .relate = xor_relate),
    ROW(OP_NOT, "~", 1, UNARY(not ), .flags = ROW_MODULAR | ROW_OPTIMAL, .linear = not_linear),
    ROW(OP_SHIFT_LEFT, "<<", 2,
        RULES(shift_left_evaluate, shift_left_forward, shift_left_backward, count_backward),
        .flags = ROW_MODULAR, .is_valid = count_is_valid, .linear = shift_left_linear,
        .relate = shift_left_relate),
    ROW(OP_SHIFT_RIGHT, ">>", 2,
        RULES(shift_right_evaluate, shift_right_forward, shift_right_backward, count_backward),
        .flags = ROW_OPTIMAL, .is_valid = count_is_valid, .relate = shift_right_relate),
    ROW(OP_ROTATE_LEFT, "rotl", 2, PERMUTATION, .is_valid = count_is_valid),
    ROW(OP_ROTATE_RIGHT, "rotr", 2, PERMUTATION, .is_valid = count_is_valid),
    ROW(OP_BSWAP, "bswap", 1, PERMUTATION),
    ROW(OP_LT, "<", 2, COMPARISON(ORDER_LT)),
    ROW(OP_LE, "<=", 2, COMPARISON(ORDER_LT | ORDER_EQ)),
    ROW(OP_GT, ">", 2, COMPARISON(ORDER_GT)),
    ROW(OP_GE, ">=", 2, COMPARISON(ORDER_GT | ORDER_EQ)),
    ROW(OP_EQ, "==", 2, COMPARISON(ORDER_EQ)),
    ROW(OP_NE, "!=", 2, COMPARISON(ORDER_LT | ORDER_GT)),
    ROW(OP_POINTER_PLUS, "p+", 2, ADDRESS),
    ROW(OP_OBJECT_PLUS, "o+", 2, ADDRESS),
    ROW(OP_POINTER_DIFF, "p-", 2, BINARY(sub), .flags = ROW_OPTIMAL, .linear = sub_linear,
        .linked = sub_linked, .links = LINK_ORDER),
    ROW(OP_POPCOUNT, "popcount", 1, RULES(count_evaluate, popcount_forward, popcount_backward),
        .flags = ROW_OPTIMAL, .relate = popcount_relate),
    ROW(OP_PARITY, "parity", 1, RULES(count_evaluate, parity_forward, popcount_backward)),
    ROW(OP_FFS, "ffs", 1, RULES(count_evaluate, lowest_bit_forward, lowest_bit_backward)),
    ROW(OP_CLZ, "clz", 1, RULES(count_evaluate, highest_bit_forward, highest_bit_backward),
        .flags = ROW_OPTIMAL, .is_valid = counted_is_valid),
    ROW(OP_CTZ, "ctz", 1, RULES(count_evaluate, lowest_bit_forward, lowest_bit_backward),
        .is_valid = counted_is_valid),
    ROW(OP_CLRSB, "clrsb", 1, RULES(count_evaluate, highest_bit_forward, highest_bit_backward),
        .flags = ROW_OPTIMAL),
    ROW(OP_TOUPPER, "toupper", 1, .forward = change_case_forward),
    ROW(OP_TOLOWER, "tolower", 1, .forward = change_case_forward),
    ROW(OP_ADD_OVERFLOWS, "add_overflows", 2, BINARY(overflows), .flags = ROW_MODULAR | ROW_OPTIMAL,
        .relate = overflows_relate),
    ROW(OP_SUB_OVERFLOWS, "sub_overflows", 2, BINARY(overflows), .flags = ROW_MODULAR | ROW_OPTIMAL,
        .relate = overflows_relate),
    ROW(OP_MUL_OVERFLOWS, "mul_overflows", 2, BINARY(overflows), .flags = ROW_MODULAR | ROW_OPTIMAL,
        .relate = overflows_relate),
    ROW(OP_FLOAT_ADD, "+", 2, FLOATING(add_image)),
    ROW(OP_FLOAT_SUB, "-", 2, FLOATING(sub_image), .linked = floating_sub_linked, .links = LINK_ORDER),
    ROW(OP_FLOAT_MUL, "*", 2, FLOATING(mul_image)),
    ROW(OP_FLOAT_DIV, "/", 2, FLOATING(div_image)),
    ROW(OP_FLOAT_NEGATE, "-", 1, FLOATING(negate_image)),
    ROW(OP_FLOAT_MIN, "min", 2, FLOATING(extreme_image)),
    ROW(OP_FLOAT_MAX, "max", 2, FLOATING(extreme_image)),
    ROW(OP_FMIN, "fmin", 2, FLOATING(extreme_image)),
    ROW(OP_FMAX, "fmax", 2, FLOATING(extreme_image)),
    ROW(OP_FABS, "fabs", 1, FLOATING(abs_image)),
    ROW(OP_COPYSIGN, "copysign", 2, FLOATING(copysign_image)),
    ROW(OP_SQRT, "sqrt", 1, FLOATING(sqrt_image)),
    ROW(OP_SIN, "sin", 1, FLOATING(sine_image), .flags = ROW_DEAR),
    ROW(OP_COS, "cos", 1, FLOATING(sine_image), .flags = ROW_DEAR),
    ROW(OP_EXP, "exp", 1, FLOATING(exp_image), .flags = ROW_DEAR),
    ROW(OP_TRUNC, "trunc", 1, FLOATING(round_image), .rounding = ROUND_TO_ZERO),
    ROW(OP_FLOOR, "floor", 1, FLOATING(round_image), .rounding = ROUND_DOWN),
    ROW(OP_CEIL, "ceil", 1, FLOATING(round_image), .rounding = ROUND_UP),
    ROW(OP_ROUND, "round", 1, FLOATING(round_image), .rounding = ROUND_TO_NEAREST),
    ROW(OP_RINT, "rint", 1, FLOATING(round_image), .rounding = ROUND_TO_EVEN),
    ROW(OP_FLOAT_RESIZE, "resize", 1, FLOATING(resize_image)),
    ROW(OP_FROM_INTEGER, "from_integer", 1, FLOATING(from_integer_image)),
    ROW(OP_TO_INTEGER, "to_integer", 1, FLOATING(to_integer_image), .rounding = ROUND_TO_ZERO),
    ROW(OP_LFLOOR, "lfloor", 1, FLOATING(to_integer_image), .rounding = ROUND_DOWN),
    ROW(OP_LCEIL, "lceil", 1, FLOATING(to_integer_image), .rounding = ROUND_UP),
    ROW(OP_LROUND, "lround", 1, FLOATING(to_integer_image), .rounding = ROUND_TO_NEAREST),
    ROW(OP_LRINT, "lrint", 1, FLOATING(to_integer_image), .rounding = ROUND_TO_EVEN),
    ROW(OP_SIGNBIT, "signbit", 1, .forward = signbit_forward, .backward = {signbit_backward}),
    ROW(OP_FLOAT_LT, "<", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_EQ, "==", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_LE, "<=", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_GT, ">", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_LTGT, "<>", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_GE, ">=", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_ORDERED, "ordered", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_UNORDERED, "unordered", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_UNLT, "u<", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_UNEQ, "u==", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_UNLE, "u<=", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_UNGT, "u>", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_NE, "!=", 2, FLOAT_COMPARISON),
    ROW(OP_FLOAT_UNGE, "u>=", 2, FLOAT_COMPARISON),
};
