/* Integer types of 1 to 128 bits, and integers wide enough to hold a sum of any two of their values. */
#ifndef RVRP_RANGE_NUMBER_H
#define RVRP_RANGE_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

__extension__ typedef unsigned __int128 u128;
__extension__ typedef __int128 i128;

enum {
    MAX_BITS = 128,        /* a value of a wider type is unknown */
    NUMBER_TEXT_SIZE = 48, /* holds 39 digits and a sign */
};

/* A floating format counts as the signed type of its values' places; see real.h. */
typedef struct {
    uint8_t bits;
    bool is_signed : 1;
    uint8_t fraction_bits : 7; /* zero in an integer type */
} int_type;

/* The value high * 2^128 + low. A product too large for that is "huge": only its sign and its
   low part are right. */
typedef struct {
    u128 low;
    int32_t high;
} number;

/* The last two differ in ties, which go away from zero or to the even neighbour. Only floats use the last. */
typedef enum { ROUND_TO_ZERO, ROUND_DOWN, ROUND_UP, ROUND_TO_NEAREST, ROUND_TO_EVEN } rounding;

static inline u128 low_mask(unsigned bits)
{
    return bits >= MAX_BITS ? ~(u128)0 : ((u128)1 << bits) - 1;
}

static inline unsigned bit_length(u128 x)
{
    if (x >> 64)
        return 128 - (unsigned)__builtin_clzll((uint64_t)(x >> 64));
    return x ? 64 - (unsigned)__builtin_clzll((uint64_t)x) : 0;
}

/* 128 for zero. */
static inline unsigned trailing_zeros(u128 x)
{
    return x ? bit_length(x & -x) - 1 : (unsigned)MAX_BITS;
}

static inline unsigned count_ones(u128 x)
{
    return (unsigned)(__builtin_popcountll((uint64_t)x) + __builtin_popcountll((uint64_t)(x >> 64)));
}

static inline u128 remainder_of(u128 x, u128 divisor)
{
    if (!(divisor & (divisor - 1)))
        return x & (divisor - 1);
    return (x | divisor) >> 64 ? x % divisor : (uint64_t)x % (uint64_t)divisor;
}

u128 common_divisor(u128 a, u128 b);

static inline int_type type_of(unsigned bits, bool is_signed)
{
    int_type type = {(uint8_t)bits, is_signed, 0};
    return type;
}

static inline bool type_equal(int_type a, int_type b)
{
    return a.bits == b.bits && a.is_signed == b.is_signed && a.fraction_bits == b.fraction_bits;
}

static inline bool type_is_float(int_type type)
{
    return type.fraction_bits;
}

static inline u128 type_mask(int_type type)
{
    return low_mask(type.bits);
}

/* The sign bit, or zero in an unsigned type. */
static inline u128 type_sign(int_type type)
{
    return type.is_signed ? type_mask(type) ^ type_mask(type) >> 1 : 0;
}

static inline number number_of(i128 value)
{
    number n = {(u128)value, value < 0 ? -1 : 0};
    return n;
}

static inline number number_unsigned(u128 value)
{
    number n = {value, 0};
    return n;
}

/* The value that the low bits of the pattern stand for in the type. */
static inline number number_from_bits(int_type type, u128 pattern)
{
    number n = {pattern & type_mask(type), 0};
    if (n.low & type_sign(type)) {
        n.low |= ~type_mask(type);
        n.high = -1;
    }
    return n;
}

static inline number type_min(int_type type)
{
    return number_from_bits(type, type_sign(type));
}

static inline number type_max(int_type type)
{
    return number_unsigned(type_mask(type) ^ type_sign(type));
}

static inline number number_add(number a, number b)
{
    number sum = {a.low + b.low, a.high + b.high};
    sum.high += sum.low < a.low;
    return sum;
}

static inline number number_sub(number a, number b)
{
    number difference = {a.low - b.low, a.high - b.high - (a.low < b.low)};
    return difference;
}

static inline number number_negate(number a)
{
    return number_sub(number_of(0), a);
}

static inline number number_offset(number a, int offset)
{
    return number_add(a, number_of(offset));
}

static inline bool number_less(number a, number b)
{
    return a.high < b.high || (a.high == b.high && a.low < b.low);
}

static inline bool number_equal(number a, number b)
{
    return a.high == b.high && a.low == b.low;
}

static inline bool number_is_negative(number a)
{
    return a.high < 0;
}

static inline bool number_is_zero(number a)
{
    return !a.high && !a.low;
}

/* Far beyond every type, and yet far from overflowing a number. */
static inline bool number_is_huge(number a)
{
    return a.high > 1024 || a.high < -1024;
}

static inline number number_abs(number a)
{
    return number_is_negative(a) ? number_negate(a) : a;
}

static inline number number_min(number a, number b)
{
    return number_less(a, b) ? a : b;
}

static inline number number_max(number a, number b)
{
    return number_less(a, b) ? b : a;
}

static inline bool number_fits(number a, int_type type)
{
    return number_equal(a, number_from_bits(type, a.low));
}

/* Both factors must be below 2^128 in magnitude. */
number number_mul(number a, number b);

/* Both must be below 2^128 in magnitude, the divisor not zero. ROUND_TO_NEAREST takes ties away from zero. */
number number_divide(number dividend, number divisor, rounding mode);

/* The remainder in [0, modulus). */
u128 number_residue(number a, u128 modulus);

/* The divisor is positive. */
static inline i128 floor_quotient(i128 dividend, i128 divisor)
{
    return dividend / divisor - (dividend % divisor < 0);
}

/* Decimal text of a number below 2^128 in magnitude. Returns text. */
char *number_print(number a, char text[NUMBER_TEXT_SIZE]);

#endif
