#include "float-reference.h"

#include "sample.h"

#include <fenv.h>
#include <math.h>
#include <string.h>

const int host_rounding[ROUNDING_MODES] = {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};

/* An infinity counts as the power of two after the largest number. */
static long double magnitude_at(int_type format, real place)
{
    int bias = (1 << (format.bits - format.fraction_bits - 2)) - 1,
        field = (int)(place >> format.fraction_bits);
    real one = (real)1 << format.fraction_bits;
    return ldexpl((long double)(place % one + (field ? one : 0)),
                  (field ? field : 1) - bias - format.fraction_bits);
}

double float_value(int_type format, real x)
{
    real size = real_abs(x), infinity = real_infinity(format);
    double value = size > infinity ? NAN : size == infinity ? INFINITY : (double)magnitude_at(format, size);
    return copysign(value, x < 0 ? -1 : 1);
}

static real fit_by_search(int_type format, long double value)
{
    real infinity = real_infinity(format), below = 0;
    long double size = fabsl(value);
    if (!isfinite(value))
        return isnan(value) ? real_last_nan(format) : infinity;
    for (real step = infinity; step; step /= 2)
        while (below + step < infinity && magnitude_at(format, below + step) <= size)
            below += step;
    long double low = magnitude_at(format, below), middle = (low + magnitude_at(format, below + 1)) / 2;
    if (fegetround() == FE_TONEAREST)
        return below + (size > middle || (size == middle && below % 2));
    return below + (size > low && fegetround() == (value < 0 ? FE_DOWNWARD : FE_UPWARD));
}

real float_fit(int_type format, long double value)
{
    volatile long double given = value;
    union {
        float single;
        uint32_t single_bits;
        double twice;
        uint64_t twice_bits;
    } fitted;
    if (format.bits == 32) {
        fitted.single = (float)given;
        return real_from_bits(format, fitted.single_bits);
    }
    fitted.twice = (double)given;
    return format.bits == 64 ? real_from_bits(format, fitted.twice_bits)
                             : real_signed(fit_by_search(format, value), signbit(value));
}

/* A double has more than twice the digits of each smaller format, so rounding twice does no harm. */
static double computed(op_code code, bool is_single, volatile double x, volatile double y)
{
    switch (code) {
    case OP_FLOAT_ADD:
        return x + y;
    case OP_FLOAT_SUB:
        return x - y;
    case OP_FLOAT_MUL:
        return x * y;
    case OP_FLOAT_DIV:
        return x / y;
    case OP_SQRT:
        return sqrt(x);
    case OP_SIN:
        return is_single ? sinf((float)x) : sin(x);
    case OP_COS:
        return is_single ? cosf((float)x) : cos(x);
    case OP_EXP:
        return is_single ? expf((float)x) : exp(x);
    case OP_TRUNC:
    case OP_TO_INTEGER:
        return copysign(trunc(x), x);
    case OP_FLOOR:
    case OP_LFLOOR:
        return copysign(floor(x), x);
    case OP_CEIL:
    case OP_LCEIL:
        return copysign(ceil(x), x);
    case OP_ROUND:
    case OP_LROUND:
        return round(x);
    case OP_RINT:
    case OP_LRINT:
        return nearbyint(x);
    default:
        return x;
    }
}

static unsigned extremes(op_code code, int_type format, real x, real y, i128 *results)
{
    double a = float_value(format, x), b = float_value(format, y);
    bool takes_less = code == OP_FMIN || code == OP_FLOAT_MIN, skips_nan = code == OP_FMIN || code == OP_FMAX;
    results[0] = x;
    results[1] = y;
    if (a == b || (isunordered(a, b) && !skips_nan))
        return 2;
    bool is_signalling = isunordered(a, b) && !(real_abs(isnan(a) ? x : y) >> (format.fraction_bits - 1) & 1);
    if (is_signalling || (isnan(a) && isnan(b))) {
        results[0] = real_last_nan(format);
        results[1] = isnan(a) == isnan(b) ? real_negate(real_last_nan(format)) : isnan(a) ? y : x;
        return 2;
    }
    results[0] = a == (takes_less ? fmin(a, b) : fmax(a, b)) ? x : y;
    return 1;
}

static unsigned integers(int_type type, double whole, i128 *results)
{
    i128 least = (i128)type_min(type).low, most = (i128)type_max(type).low;
    if (fabs(whole) < 0x1p65 && (i128)whole >= least && (i128)whole <= most) {
        results[0] = (i128)whole;
        return 1;
    }
    memcpy(results, (i128[]){least, 0, 1, most}, MAX_OUTCOMES * sizeof *results);
    return MAX_OUTCOMES;
}

static bool compares(op_code code, double a, double b)
{
    bool unordered = isunordered(a, b);
    const bool outcomes[] = {a<b, a == b, a <= b, a> b,
                             islessgreater(a, b),
                             a >= b,
                             !unordered,
                             unordered,
                             !(a >= b),
                             unordered || a == b,
                             !(a > b),
                             !(a <= b),
                             a != b,
                             !(a < b)};
    return outcomes[code - OP_FLOAT_LT];
}

static unsigned rounded(int_type format, long double value, i128 *results)
{
    real result = float_fit(format, value);
    results[0] = result;
    results[1] = isnan(value) ? real_negate(result) : real_signed(0, result < 0);
    return 1 +
           (isnan(value) || (value != 0 && fabsl(value) < magnitude_at(format, real_least_normal(format))));
}

unsigned float_outcomes(operation op, int_type from, i128 x, i128 y, i128 results[MAX_OUTCOMES])
{
    op_code code = op.code;
    if (code == OP_FROM_INTEGER)
        return rounded(op.type, x < 0 ? (long double)(int64_t)x : fabsl((long double)(uint64_t)x), results);
    double a = float_value(from, (real)x), b = float_value(from, (real)y);
    if (code >= OP_FLOAT_MIN && code <= OP_FMAX)
        return extremes(code, from, (real)x, (real)y, results);
    if (code >= OP_TO_INTEGER && code <= OP_LRINT)
        return integers(op.type, computed(code, false, a, b), results);
    if (code >= OP_TRUNC && code <= OP_RINT && isnan(a)) {
        results[2] = x;
        return rounded(op.type, a, results) + 1;
    }
    if (code >= OP_FLOAT_LT)
        results[0] = compares(code, a, b);
    else if (code == OP_SIGNBIT)
        results[0] = signbit(a) ? 1 << sample_below(7) : 0;
    else if (code == OP_FLOAT_NEGATE || code == OP_FABS || code == OP_COPYSIGN)
        results[0] = real_signed(real_abs((real)x), signbit(code == OP_FABS       ? fabs(a)
                                                            : code == OP_COPYSIGN ? copysign(a, b)
                                                                                  : -a));
    else
        return rounded(op.type, computed(code, from.bits == 32, a, b), results);
    return 1;
}

real float_fused(int_type format, real x, real y, real z)
{
    volatile double a = float_value(format, x), b = float_value(format, y), c = float_value(format, z);
    return float_fit(format, format.bits == 32 ? fmaf((float)a, (float)b, (float)c) : fma(a, b, c));
}

real sample_real(int_type format)
{
    static const int powers[] = {-1, 0, 1, 7, 8, 23, 24, 31, 32, 52, 53, 63, 64};
    static const double others[] = {
        0.1, 1.5, 2.5, 1.5707963267948966, 3.141592653589793, 88.72284, 103.9, 709.782712893384, 745.1};
    real last = real_last_nan(format), any = real_abs(real_of(sample_value(type_of(format.bits, true))));
    const real near[] = {0,
                         real_least_normal(format),
                         real_infinity(format),
                         any,
                         any - any % real_least_normal(format),
                         float_fit(format, ldexp(1, powers[sample_below(sizeof powers / sizeof *powers)])),
                         float_fit(format, others[sample_below(sizeof others / sizeof *others)]),
                         float_fit(format, sample_below(1 << 20) / 70001.0),
                         float_fit(format, sample_below(600) / 2.0)};
    i128 size = (i128)near[sample_below(sizeof near / sizeof *near)] +
                (sample_below(2) ? (int)sample_below(5) - 2 : 0);
    return real_signed(size < 0 ? 0 : size > last ? last : (real)size, !sample_below(3));
}
