/* IEEE 754 binary numbers, computed in integers so that the host's own arithmetic plays no part.

   A value is held as its place in the total order

       -NaN < -inf < ... < -0 < +0 < ... < +inf < +NaN

   which is the bits of its magnitude, inverted if it is negative. So +0 is 0, -0 is -1, neighbours differ by
   one, and the places of a format are the values of a signed integer type of its width. */
#ifndef RVRP_RANGE_REAL_H
#define RVRP_RANGE_REAL_H

#include "range/number.h"

typedef int64_t real;

enum { PLUS_ZERO = 0, MINUS_ZERO = -1, REAL_TEXT_SIZE = 32 };

/* At most 64 bits. `fraction_bits` leaves out the leading one. */
static inline int_type format_of(unsigned bits, unsigned fraction_bits)
{
    int_type format = {(uint8_t)bits, true, (uint8_t)fraction_bits};
    return format;
}

static inline int_type binary32(void)
{
    return format_of(32, 23);
}

static inline int_type binary64(void)
{
    return format_of(64, 52);
}

static inline real real_of(number place)
{
    return (real)place.low;
}

static inline real real_negate(real x)
{
    return ~x;
}

static inline real real_abs(real x)
{
    return x < 0 ? ~x : x;
}

static inline real real_signed(real magnitude, bool is_negative)
{
    return is_negative ? ~magnitude : magnitude;
}

static inline real real_least_normal(int_type format)
{
    return (real)1 << format.fraction_bits;
}

/* The NaNs lie between the infinity and this one. */
static inline real real_last_nan(int_type format)
{
    return INT64_MAX >> (64 - format.bits);
}

static inline real real_infinity(int_type format)
{
    return real_last_nan(format) - (real_least_normal(format) - 1);
}

/* The NaNs short of this one are signalling. */
static inline real real_first_quiet_nan(int_type format)
{
    return real_infinity(format) + real_least_normal(format) / 2;
}

static inline bool real_is_nan(int_type format, real x)
{
    return real_abs(x) > real_infinity(format);
}

static inline bool real_is_subnormal(int_type format, real x)
{
    return real_abs(x) && real_abs(x) < real_least_normal(format);
}

static inline real real_from_bits(int_type format, uint64_t pattern)
{
    return real_signed((real)pattern & real_last_nan(format), pattern >> (format.bits - 1) & 1);
}

static inline uint64_t real_to_bits(int_type format, real x)
{
    return (uint64_t)real_abs(x) | (uint64_t)(x < 0) << (format.bits - 1);
}

/* The rest take no NaN, and give some NaN for an invalid operation. */

/* value * 2^exponent, rounded. Zero is positive. */
real real_scaled(int_type format, i128 value, int exponent, rounding mode);
real real_convert(int_type format, int_type from, real x, rounding mode);
real real_add(int_type format, real x, real y, rounding mode);
real real_mul(int_type format, real x, real y, rounding mode);
real real_div(int_type format, real x, real y, rounding mode);
real real_sqrt(int_type format, real x, rounding mode);

/* A whole number, with the sign of x. */
real real_round(int_type format, real x, rounding mode);

/* The same as an integer. One that no type of 64 bits holds is right only in that, and in its sign. */
i128 real_to_integer(int_type format, real x, rounding mode);

/* A finite magnitude is significand * 2^exponent. */
typedef struct {
    uint64_t significand;
    int exponent;
} real_parts;

real_parts real_take_apart(int_type format, real x);

/* The fewest digits that lie nearer to x than to its neighbours; "inf", "-0", "NaN". Returns text. */
char *real_print(int_type format, real x, char text[REAL_TEXT_SIZE]);

#endif
