/* Bounds of sin, cos and exp: an estimate in doubles, widened by its own error and then by the library's. */
#include "op/floating.h"

enum {
    LIBRARY_ERROR = 16,   /* in last bits. glibc's manual lists at most 3 for these, in any rounding mode */
    ESTIMATE_BITS = 32,   /* the estimates below are good to 38 */
    SERIES_TERMS = 18,    /* of an argument of at most pi / 2, the next is below 2^-40 */
    PHASE_BITS = 42,      /* a phase is in turns, with this many bits after the point */
    LARGEST_ANGLE = 1024, /* the sine of a larger one can be anything from -1 to 1 */
    EXP_HALVINGS = 10,    /* exp (x) is exp (x / 2^10), squared ten times */
    LARGEST_POWER = 1024, /* beyond this, exp overflows or underflows in every format */
};

static const real TWO_PI = 0x401921fb54442d18;
static const i128 TURN = (i128)1 << PHASE_BITS;

static real dyadic(i128 value, int exponent)
{
    return real_scaled(binary64(), value, exponent, ROUND_TO_EVEN);
}

static real plus(real x, real y)
{
    return real_add(binary64(), x, y, ROUND_TO_EVEN);
}

static real times(real x, real y)
{
    return real_mul(binary64(), x, y, ROUND_TO_EVEN);
}

static real over(real x, real y)
{
    return real_div(binary64(), x, y, ROUND_TO_EVEN);
}

static real widened(const pieces *p, i128 x)
{
    return real_convert(binary64(), p->from, (real)x, ROUND_TO_EVEN);
}

static i128 clamped(i128 x, i128 low, i128 high)
{
    return x < low ? low : x > high ? high : x;
}

/* The library's results for true values within `estimate` and `truth`. It keeps them within `limits`. */
static image from_library(int_type format, span estimate, span truth, span limits)
{
    i128 low =
             clamped(real_convert(format, binary64(), (real)estimate.low, ROUND_DOWN), truth.low, truth.high),
         high =
             clamped(real_convert(format, binary64(), (real)estimate.high, ROUND_UP), truth.low, truth.high);
    return flushable(format, clamped(low - LIBRARY_ERROR, limits.low, limits.high),
                     clamped(high + LIBRARY_ERROR, limits.low, limits.high));
}

static real sine_of(i128 phase)
{
    /* Mirrored into the half turn around zero. */
    i128 shifted = (phase + TURN / 4) % TURN;
    real angle =
        times(dyadic((shifted > TURN / 2 ? TURN - shifted : shifted) - TURN / 4, -PHASE_BITS), TWO_PI);
    real step = real_negate(times(angle, angle)), sum = dyadic(1, 0);
    for (int n = SERIES_TERMS; n > 0; n -= 2)
        sum = plus(dyadic(1, 0), over(times(sum, step), dyadic((i128)n * (n + 1), 0)));
    return times(sum, angle);
}

static i128 phase_of(const pieces *p, real angle)
{
    real turns = times(over(angle, TWO_PI), dyadic(TURN, 0));
    return real_to_integer(binary64(), turns, ROUND_TO_EVEN) + (p->op.code == OP_COS ? TURN / 4 : 0);
}

static bool passes(span phases, i128 phase)
{
    return (phases.low + TURN - phase) / TURN != (phases.high + TURN - phase) / TURN;
}

static span sine_estimate(const pieces *p, span angles)
{
    real one = dyadic(1, 0), error = dyadic(1, -ESTIMATE_BITS);
    if (angles.high > dyadic(LARGEST_ANGLE, 0))
        return (span){real_negate(one), one};
    span phases = {phase_of(p, (real)angles.low), phase_of(p, (real)angles.high)};
    real first = sine_of(phases.low), last = sine_of(phases.high);
    real low = passes(phases, 3 * TURN / 4) ? real_negate(one) : first < last ? first : last;
    real high = passes(phases, TURN / 4) ? one : first < last ? last : first;
    return (span){plus(low, real_negate(error)), plus(high, error)};
}

image sine_image(const pieces *p)
{
    span size = span_abs(p->x);
    if (size.low >= real_infinity(p->from))
        return only_nan();
    real one = real_scaled(p->from, 1, 0, ROUND_TO_EVEN);
    real most = one + (p->op.floating & FLOAT_SINE_WITHIN_ONE ? 0 : LIBRARY_ERROR);
    span angles = {widened(p, size.low), widened(p, size.high)};
    /* Short of pi, a sine has the sign of its angle. Rounding down, a vector routine gives -0 for 0. */
    bool is_sine = p->op.code == OP_SIN, keeps_sign = is_sine && angles.high <= dyadic(3, 0);
    image found = from_library(p->from, sine_estimate(p, angles), (span){real_negate(one), one},
                               (span){keeps_sign ? MINUS_ZERO : real_negate(most), most});
    return (image){is_sine && p->x.low < 0 ? span_negated(found.values) : found.values, false};
}

/* A finite estimate, times 1 + direction * 2^-ESTIMATE_BITS. */
static real exp_estimate(real x, int direction)
{
    real limit = dyadic(LARGEST_POWER, 0), one = dyadic(1, 0), sum = one;
    real small = times((real)clamped(x, real_negate(limit), limit), dyadic(1, -EXP_HALVINGS));
    for (int n = SERIES_TERMS; n > 0; n--)
        sum = plus(one, over(times(sum, small), dyadic(n, 0)));
    for (int i = 0; i < EXP_HALVINGS; i++)
        sum = times(sum, sum);
    return times((real)clamped(sum, PLUS_ZERO, real_infinity(binary64()) - 1),
                 plus(one, dyadic(direction, -ESTIMATE_BITS)));
}

image exp_image(const pieces *p)
{
    if (is_nan_piece(p, p->x))
        return only_nan();
    real one = real_scaled(p->from, 1, 0, ROUND_TO_EVEN), infinity = real_infinity(p->from);
    span estimate = {exp_estimate(widened(p, p->x.low), -1), exp_estimate(widened(p, p->x.high), 1)};
    return from_library(p->from, estimate, p->x.low < 0 ? (span){PLUS_ZERO, one} : (span){one, infinity},
                        (span){PLUS_ZERO, infinity});
}
