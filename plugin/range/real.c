#include "range/real.h"

enum {
    /* An addend this many bits below the other only says that the sum is inexact. */
    ALIGNED_BITS = 66,
    /* Quotients and roots are worked out from this many bits, which leaves several to round by. */
    WORKING_BITS = 124,
};

/* That of the subnormals' last bit. */
static int least_exponent(int_type format)
{
    return 2 - (1 << (format.bits - format.fraction_bits - 2)) - format.fraction_bits;
}

real_parts real_take_apart(int_type format, real x)
{
    int binade = (int)(real_abs(x) >> format.fraction_bits);
    binade -= binade > 0;
    return (real_parts){(uint64_t)(real_abs(x) - binade * real_least_normal(format)),
                        least_exponent(format) + binade};
}

static bool is_infinite(int_type format, real x)
{
    return real_abs(x) == real_infinity(format);
}

static bool rounds_away(bool is_negative, rounding mode)
{
    return mode == (is_negative ? ROUND_DOWN : ROUND_UP);
}

static bool rounds_to_nearest(rounding mode)
{
    return mode == ROUND_TO_NEAREST || mode == ROUND_TO_EVEN;
}

/* magnitude / 2^shift as a whole number. The magnitude is below 2^126. */
static u128 shifted_right(u128 magnitude, int shift, bool is_negative, rounding mode)
{
    if (shift <= 0)
        return magnitude << -shift;
    shift = shift < MAX_BITS ? shift : MAX_BITS - 1;
    u128 kept = magnitude >> shift, lost = magnitude - (kept << shift);
    if (!rounds_to_nearest(mode))
        return kept + (lost && rounds_away(is_negative, mode));
    u128 half = (u128)1 << (shift - 1);
    return kept + (lost > half || (lost == half && (mode == ROUND_TO_NEAREST || kept & 1)));
}

static real put_together(int_type format, bool is_negative, u128 magnitude, int exponent, rounding mode)
{
    if (!magnitude)
        return real_signed(0, is_negative);
    int least = least_exponent(format),
        last = exponent + (int)bit_length(magnitude) - 1 - format.fraction_bits;
    last = last < least ? least : last;
    /* The leading one adds one to the exponent's field, and so does a carry out of the rounding. */
    u128 place = ((u128)(last - least) << format.fraction_bits) +
                 shifted_right(magnitude, last - exponent, is_negative, mode);
    if (place >= (u128)real_infinity(format))
        place = (u128)real_infinity(format) - !(rounds_to_nearest(mode) || rounds_away(is_negative, mode));
    return real_signed((real)place, is_negative);
}

real real_scaled(int_type format, i128 value, int exponent, rounding mode)
{
    return put_together(format, value < 0, (u128)(value < 0 ? -value : value), exponent, mode);
}

real real_convert(int_type format, int_type from, real x, rounding mode)
{
    if (is_infinite(from, x))
        return real_signed(real_infinity(format), x < 0);
    real_parts a = real_take_apart(from, x);
    return put_together(format, x < 0, a.significand, a.exponent, mode);
}

real real_add(int_type format, real x, real y, rounding mode)
{
    if (real_abs(x) < real_abs(y))
        return real_add(format, y, x, mode);
    if (y == real_negate(x))
        return is_infinite(format, x) ? real_last_nan(format) : real_signed(0, mode == ROUND_DOWN);
    if (is_infinite(format, x) || !real_abs(y))
        return x;
    real_parts a = real_take_apart(format, x), b = real_take_apart(format, y);
    if (a.exponent - b.exponent > ALIGNED_BITS)
        b = (real_parts){1, a.exponent - ALIGNED_BITS};
    u128 larger = (u128)a.significand << (a.exponent - b.exponent);
    return put_together(format, x < 0, (x < 0) == (y < 0) ? larger + b.significand : larger - b.significand,
                        b.exponent, mode);
}

real real_mul(int_type format, real x, real y, rounding mode)
{
    bool is_negative = (x < 0) != (y < 0);
    if (is_infinite(format, x) || is_infinite(format, y))
        return real_abs(x) && real_abs(y) ? real_signed(real_infinity(format), is_negative)
                                          : real_last_nan(format);
    real_parts a = real_take_apart(format, x), b = real_take_apart(format, y);
    return put_together(format, is_negative, (u128)a.significand * b.significand, a.exponent + b.exponent,
                        mode);
}

real real_div(int_type format, real x, real y, rounding mode)
{
    bool is_negative = (x < 0) != (y < 0);
    if (is_infinite(format, x) || !real_abs(y))
        return real_abs(x) == real_abs(y) ? real_last_nan(format)
                                          : real_signed(real_infinity(format), is_negative);
    if (is_infinite(format, y))
        return real_signed(0, is_negative);
    real_parts a = real_take_apart(format, x), b = real_take_apart(format, y);
    int shift = WORKING_BITS - (int)bit_length(a.significand);
    u128 dividend = (u128)a.significand << shift, quotient = dividend / b.significand;
    return put_together(format, is_negative, quotient | (quotient * b.significand != dividend),
                        a.exponent - shift - b.exponent, mode);
}

real real_sqrt(int_type format, real x, rounding mode)
{
    if (!real_abs(x) || x == real_infinity(format))
        return x;
    if (x < 0)
        return real_last_nan(format);
    real_parts a = real_take_apart(format, x);
    int shift = WORKING_BITS - (int)bit_length(a.significand);
    shift -= (a.exponent - shift) & 1;
    /* Newton's steps fall to the whole part of the root, from any start above it. */
    u128 square = (u128)a.significand << shift, root = (u128)1 << WORKING_BITS / 2;
    for (u128 next; (next = (root + square / root) / 2) < root;)
        root = next;
    return put_together(format, false, root | (root * root != square), (a.exponent - shift) / 2, mode);
}

real real_round(int_type format, real x, rounding mode)
{
    real_parts a = real_take_apart(format, x);
    if (a.exponent >= 0 || is_infinite(format, x))
        return x;
    return put_together(format, x < 0, shifted_right(a.significand, -a.exponent, x < 0, mode), 0, mode);
}

i128 real_to_integer(int_type format, real x, rounding mode)
{
    real_parts a = real_take_apart(format, x);
    i128 magnitude = a.exponent > 64 || is_infinite(format, x)
                         ? (i128)1 << WORKING_BITS
                         : (i128)shifted_right(a.significand, -a.exponent, x < 0, mode);
    return x < 0 ? -magnitude : magnitude;
}
