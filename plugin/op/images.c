/* What the basic floating operations give for pieces of one sign and class. Within such pieces each is
   monotonic in the order of places, so its bounds are those of the corners. They are rounded outward, since
   a program can set the rounding mode with no option that says so. */
#include "op/floating.h"

static bool has_nan(const pieces *p)
{
    return is_nan_piece(p, p->x) || is_nan_piece(p, p->y);
}

static bool has_signalling_nan(const pieces *p)
{
    real quiet = real_first_quiet_nan(p->from);
    return (is_nan_piece(p, p->x) && span_abs(p->x).low < quiet) ||
           (is_nan_piece(p, p->y) && span_abs(p->y).low < quiet);
}

/* Of an operation that may hand on its operand as it is, or that the compiler may yet drop. */
static image same_nan(const pieces *p)
{
    return (image){{1, 0}, true, has_signalling_nan(p)};
}

/* Arithmetic makes a NaN quiet, but x + 0 and x * 1 go once the compiler learns the other operand. */
static image computed_nan(const pieces *p, int neutral)
{
    span other = span_abs(is_nan_piece(p, p->x) ? p->y : p->x);
    real place = real_scaled(p->from, neutral, 0, ROUND_TO_EVEN);
    return other.low <= place && place <= other.high ? same_nan(p) : only_nan();
}

static image exactly(span values)
{
    return (image){values, false};
}

/* What a product that rounds or flushes into the piece can be before it does. Infinity stands for "large". */
static span unrounded(int_type format, span piece)
{
    span size = span_abs(piece);
    size.low -= size.low > 0;
    size.high = size.high ? size.high + (size.high < real_infinity(format)) : real_least_normal(format);
    return piece.low < 0 ? span_negated(size) : size;
}

static image sum_of(operation op, span x, span y)
{
    int_type format = op.type;
    real infinity = real_infinity(format);
    bool is_invalid = x.low == ~y.low && real_abs((real)x.low) == infinity;
    if (is_invalid && !(op.floating & (FLOAT_FUSES_FIRST | FLOAT_FUSES_SECOND)))
        return only_nan();
    x = op.floating & FLOAT_FUSES_FIRST ? unrounded(format, x) : x;
    y = op.floating & FLOAT_FUSES_SECOND ? unrounded(format, y) : y;
    real low = real_add(format, (real)x.low, (real)y.low, ROUND_DOWN),
         high = real_add(format, (real)x.high, (real)y.high, ROUND_UP);
    image sum = flushable(format, real_is_nan(format, low) ? real_negate(infinity) : low,
                          real_is_nan(format, high) ? infinity : high);
    sum.may_be_nan = is_invalid;
    return sum;
}

image add_image(const pieces *p)
{
    return has_nan(p) ? computed_nan(p, 0) : sum_of(p->op, p->x, p->y);
}

image sub_image(const pieces *p)
{
    if (has_nan(p))
        return computed_nan(p, 0);
    bool cancels =
        p->op.floating & FLOAT_SAME && !(p->op.floating & (FLOAT_FUSES_FIRST | FLOAT_FUSES_SECOND));
    span x = cancels ? (span){p->x.low, p->x.low} : p->x;
    return sum_of(p->op, x, span_negated(cancels ? x : p->y));
}

typedef real real_operation(int_type format, real x, real y, rounding mode);

/* The result's magnitude grows with that of x, and as `y` goes from its first member to its second. */
static image scaled(const pieces *p, real_operation *apply, span y)
{
    span x = span_abs(p->x);
    bool is_negative = (p->x.low < 0) != (p->y.low < 0);
    real least = apply(p->from, (real)x.low, (real)y.low, ROUND_DOWN);
    if (real_is_nan(p->from, least))
        return only_nan();
    image size = flushable(p->from, least, apply(p->from, (real)x.high, (real)y.high, ROUND_UP));
    return exactly(is_negative ? span_negated(size.values) : size.values);
}

image mul_image(const pieces *p)
{
    return has_nan(p) ? computed_nan(p, 1) : scaled(p, real_mul, span_abs(p->y));
}

image div_image(const pieces *p)
{
    if (has_nan(p))
        return computed_nan(p, 1);
    span y = span_abs(p->y);
    if (!(p->op.floating & FLOAT_SAME))
        return scaled(p, real_div, (span){y.high, y.low});
    real one = real_div(p->from, (real)y.low, (real)y.low, ROUND_TO_EVEN);
    return real_is_nan(p->from, one) ? only_nan() : exactly((span){one, one});
}

image sqrt_image(const pieces *p)
{
    if (has_nan(p) || p->x.low < MINUS_ZERO)
        return only_nan();
    return flushable(p->from, real_sqrt(p->from, (real)p->x.low, ROUND_DOWN),
                     real_sqrt(p->from, (real)p->x.high, ROUND_UP));
}

image negate_image(const pieces *p)
{
    return exactly(span_negated(p->x));
}

image abs_image(const pieces *p)
{
    return exactly(span_abs(p->x));
}

image copysign_image(const pieces *p)
{
    return exactly(p->y.low < 0 ? span_negated(span_abs(p->x)) : span_abs(p->x));
}

/* fmin and fmax pass over a quiet NaN, where the others may give it. A signalling one can come from any
   input, whatever the options say. Of two zeros, all may give either. */
image extreme_image(const pieces *p)
{
    op_code code = p->op.code;
    span x = p->x, y = p->y;
    if (is_nan_piece(p, x) && is_nan_piece(p, y))
        return same_nan(p);
    if (has_nan(p)) {
        bool selects = code == OP_FLOAT_MIN || code == OP_FLOAT_MAX, signals = has_signalling_nan(p);
        return (image){is_nan_piece(p, x) ? y : x, selects || signals, selects && signals};
    }
    if (!real_abs((real)x.low) && y.low == ~x.low)
        return exactly((span){MINUS_ZERO, PLUS_ZERO});
    bool takes_less = code == OP_FLOAT_MIN || code == OP_FMIN;
    return exactly((span){(x.low < y.low) == takes_less ? x.low : y.low,
                          (x.high < y.high) == takes_less ? x.high : y.high});
}

/* Only the rows that round to even follow the current mode. */
static rounding own_mode(operation op, rounding current)
{
    return op_table[op.code].rounding == ROUND_TO_EVEN ? current : op_table[op.code].rounding;
}

image round_image(const pieces *p)
{
    if (has_nan(p))
        return same_nan(p);
    return exactly((span){real_round(p->from, (real)p->x.low, own_mode(p->op, ROUND_DOWN)),
                          real_round(p->from, (real)p->x.high, own_mode(p->op, ROUND_UP))});
}

image resize_image(const pieces *p)
{
    if (has_nan(p))
        return same_nan(p);
    return flushable(p->op.type, real_convert(p->op.type, p->from, (real)p->x.low, ROUND_DOWN),
                     real_convert(p->op.type, p->from, (real)p->x.high, ROUND_UP));
}

/* Rounding down, the subtraction by which some targets convert an unsigned zero gives -0. */
image from_integer_image(const pieces *p)
{
    if (!p->x.low)
        return exactly((span){MINUS_ZERO, PLUS_ZERO});
    return exactly((span){real_scaled(p->op.type, p->x.low, 0, ROUND_DOWN),
                          real_scaled(p->op.type, p->x.high, 0, ROUND_UP)});
}

/* A value that does not fit gives any integer: programs test the result afterwards, and targets differ. */
image to_integer_image(const pieces *p)
{
    span any = {(i128)type_min(p->op.type).low, (i128)type_max(p->op.type).low};
    if (has_nan(p))
        return exactly(any);
    span whole = {real_to_integer(p->from, (real)p->x.low, own_mode(p->op, ROUND_DOWN)),
                  real_to_integer(p->from, (real)p->x.high, own_mode(p->op, ROUND_UP))};
    return exactly(whole.low < any.low || whole.high > any.high ? any : whole);
}
