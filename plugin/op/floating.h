/* The rules of floating operations. A row gives only the image of pieces that have one sign and one class
   each; floating.c makes the forward and the backward rule of that. Comparisons have rules of their own. */
#ifndef RVRP_OP_FLOATING_H
#define RVRP_OP_FLOATING_H

#include "op/rules.h"
#include "range/reals.h"

/* What some operands can give: values within a span, and perhaps a NaN of either sign. */
typedef struct image {
    span values;
    bool may_be_nan;
    bool may_signal; /* otherwise that NaN is quiet */
} image;

/* The operands of an image rule. A unary operation has its operand twice. */
typedef struct pieces {
    operation op;
    int_type from; /* the operands' type */
    span x, y;
} pieces;

/* floating.c */
forward_rule floating_forward;
backward_rule floating_backward;
linked_rule floating_sub_linked;

/* images.c */
image_rule add_image, sub_image, mul_image, div_image, sqrt_image, negate_image, abs_image, copysign_image,
    extreme_image, round_image, resize_image, from_integer_image, to_integer_image;

/* elementary.c */
image_rule sine_image, exp_image;

/* unordered.c */
forward_rule unordered_forward, signbit_forward;
backward_rule unordered_backward, signbit_backward;
linked_rule unordered_linked;

static inline image only_nan(void)
{
    return (image){{1, 0}, true};
}

static inline bool is_nan_piece(const pieces *p, span piece)
{
    return real_is_nan(p->from, (real)piece.low);
}

static inline span span_negated(span x)
{
    return (span){~x.high, ~x.low};
}

/* Of a span that has one sign. */
static inline span span_abs(span x)
{
    return x.low < 0 ? span_negated(x) : x;
}

/* A result that is tiny before it is rounded may be flushed, even if it would round to a normal number. */
static inline image flushable(int_type format, i128 low, i128 high)
{
    real normal = real_least_normal(format);
    return (image){{low > 0 && low <= normal ? PLUS_ZERO : low,
                    high < 0 && high >= real_negate(normal) ? MINUS_ZERO : high},
                   false};
}

#endif
