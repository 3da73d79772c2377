/* A row of the table, and the rules that rows are made of. Rules see no empty range. */
#ifndef RVRP_OP_RULES_H
#define RVRP_OP_RULES_H

#include "op/op.h"
#include "range/builder.h"

/* Gives the exact result, before it is fitted into the type. */
typedef bool evaluate_rule(operation op, const number *x, number *result);
typedef range forward_rule(const op_call *call);
/* The caller intersects the answer with the operand's range. */
typedef range backward_rule(const op_call *call, const range *result, unsigned operand);
/* The caller intersects the answer with that of the forward rule. */
typedef range linked_rule(const op_call *call, op_link link);
/* See floating.h. */
struct pieces;
typedef struct image image_rule(const struct pieces *p);
typedef bool validity_rule(const op_call *call);
typedef bool linear_rule(const op_call *call, op_term *sum);
typedef void relation_rule(const op_call *call, const range *result, op_relations *out);

enum {
    ROW_MODULAR = 1, /* always wraps */
    ROW_OPTIMAL = 2, /* on intervals, the forward rule finds the least and the greatest result */
    ROW_DEAR = 4,    /* its image is too dear to search in, so going backward keeps or drops whole pieces */
};

typedef struct {
    const char *name;
    unsigned arity, flags;
    evaluate_rule *evaluate;
    forward_rule *forward;
    backward_rule *backward[MAX_OPERANDS];
    image_rule *image;
    linked_rule *linked;
    unsigned links;          /* those that `linked` uses */
    validity_rule *is_valid; /* whether no operand can be invalid; absent if none ever is */
    linear_rule *linear;
    relation_rule *relate;
    rounding rounding;
    ordering order;
} op_row;

extern const op_row op_table[OP_COUNT];

/* arithmetic.c */
evaluate_rule convert_evaluate, add_evaluate, sub_evaluate, mul_evaluate, negate_evaluate, abs_evaluate;
forward_rule convert_forward, add_forward, sub_forward, mul_forward, negate_forward, abs_forward;
backward_rule convert_backward, add_backward, sub_backward, mul_backward, negate_backward, abs_backward;
linear_rule convert_linear, add_linear, sub_linear, mul_linear, negate_linear;
linked_rule sub_linked, mul_linked;
relation_rule mul_relate, abs_relate;

/* The least and the greatest exact result of an add, subtract, multiply or negate. */
range_piece exact_bounds(op_code code, range_piece a, range_piece b);

/* division.c */
evaluate_rule div_evaluate, rem_evaluate;
forward_rule div_forward, rem_forward;
backward_rule div_backward_dividend, rem_backward_dividend, rem_backward_divisor;
validity_rule divisor_is_valid;
relation_rule div_relate, rem_relate;

/* bitwise.c */
evaluate_rule and_evaluate, or_evaluate, xor_evaluate, not_evaluate;
forward_rule and_forward, or_forward, xor_forward, not_forward;
backward_rule and_backward, or_backward, xor_backward, not_backward;
linear_rule and_linear, disjoint_linear, not_linear;
relation_rule and_relate, or_relate, xor_relate;

/* shift.c */
evaluate_rule shift_left_evaluate, shift_right_evaluate, permute_evaluate;
forward_rule shift_left_forward, shift_right_forward, permute_forward;
backward_rule shift_left_backward, shift_right_backward, count_backward, permute_backward;
validity_rule count_is_valid;
linear_rule shift_left_linear;
relation_rule shift_left_relate, shift_right_relate;

/* compare.c */
evaluate_rule compare_evaluate, min_evaluate, max_evaluate, select_evaluate;
forward_rule compare_forward, extreme_forward, select_forward;
backward_rule compare_backward, extreme_backward, select_backward_condition, select_backward_arm;
relation_rule compare_relate, extreme_relate, select_relate;

/* count.c */
evaluate_rule count_evaluate;
forward_rule popcount_forward, parity_forward, lowest_bit_forward, highest_bit_forward;
backward_rule popcount_backward, lowest_bit_backward, highest_bit_backward;
validity_rule counted_is_valid;
relation_rule popcount_relate;

/* overflow.c */
evaluate_rule overflows_evaluate;
forward_rule overflows_forward;
backward_rule overflows_backward;
relation_rule overflows_relate;

/* library.c */
evaluate_rule pointer_plus_evaluate;
forward_rule pointer_plus_forward, change_case_forward;
backward_rule pointer_plus_backward;

static inline range_piece range_hull(const range *r)
{
    return (range_piece){range_min(r), range_max(r), range_step(r)};
}

/* Records result * r + first * x0 + second * x1 + constant >= 0. */
static inline void imply(op_relations *out, i128 result, i128 first, i128 second, i128 constant)
{
    out->fact[out->count++] = (op_term){result, {first, second, 0}, constant};
}

/* The same, with `own` for the operand of that index and `other` for the other. */
static inline void imply_for(op_relations *out, unsigned index, i128 result, i128 own, i128 other,
                             i128 constant)
{
    imply(out, result, index ? other : own, index ? own : other, constant);
}

#endif
