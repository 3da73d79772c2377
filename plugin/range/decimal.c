/* Decimal text of a float. The host's printf would round as the host's arithmetic mode says. */
#include "range/real.h"

#include <stdio.h>
#include <string.h>

enum {
    MAX_DIGITS = 780,  /* of 2^56 * 5^1076, the longest that a double needs */
    MAX_FACTORS = 24,  /* of five that are multiplied in at once; ten times their product fits a word */
    PLAIN_DIGITS = 16, /* a number with more before its point gets an exponent */
    PLAIN_BITS = 53,   /* an integer of so many has no more than that */
    PLAIN_ZEROS = 4,   /* a number with as many zeros after its point gets an exponent too */
};

/* The most significant digit comes first, so that memcmp orders them. */
typedef struct {
    char digit[MAX_DIGITS];
} decimal;

static void multiply_add(decimal *d, int last, uint64_t factor, uint64_t carry)
{
    for (int i = last; i >= 0; i--, carry /= 10) {
        carry += (uint64_t)d->digit[i] * factor;
        d->digit[i] = (char)(carry % 10);
    }
}

/* value * 2^exponent, times 10^-exponent if that is negative. */
static decimal decimal_of(uint64_t value, int exponent)
{
    decimal d = {{0}};
    multiply_add(&d, MAX_DIGITS - 1, 1, value);
    for (int left = exponent < 0 ? -exponent : exponent; left;) {
        uint64_t factor = 1;
        for (int i = 0; i < MAX_FACTORS && left; i++, left--)
            factor *= exponent < 0 ? 5 : 2;
        multiply_add(&d, MAX_DIGITS - 1, factor, 0);
    }
    return d;
}

static decimal shortest_between(const decimal *low, const decimal *exact, const decimal *high)
{
    for (int kept = 1; kept < MAX_DIGITS; kept++) {
        if (!high->digit[kept - 1] && !exact->digit[kept - 1])
            continue;
        decimal rounded = {{0}};
        memcpy(rounded.digit, exact->digit, (size_t)kept);
        multiply_add(&rounded, kept - 1, 1, exact->digit[kept] >= 5);
        if (memcmp(low, &rounded, sizeof rounded) < 0 && memcmp(&rounded, high, sizeof rounded) < 0)
            return rounded;
    }
    return *exact;
}

/* The digit at `units` is the last before the point. */
static void write_digits(char *text, const decimal *d, int units)
{
    int first = 0, last = MAX_DIGITS - 1;
    while (!d->digit[first])
        first++;
    while (!d->digit[last])
        last--;
    int exponent = units - first;
    bool is_plain = exponent < PLAIN_DIGITS && exponent >= -PLAIN_ZEROS;
    units = is_plain ? units : first;
    for (int i = first < units ? first : units; i <= last || i <= units; i++) {
        if (i == units + 1)
            *text++ = '.';
        *text++ = (char)('0' + (i <= last ? d->digit[i] : 0));
    }
    *text = '\0';
    if (!is_plain)
        snprintf(text, sizeof "e-324", "e%d", exponent % 1000);
}

char *real_print(int_type format, real x, char text[REAL_TEXT_SIZE])
{
    real magnitude = real_abs(x), infinity = real_infinity(format);
    snprintf(text, REAL_TEXT_SIZE, "%s%s", x < 0 ? "-" : "",
             magnitude > infinity    ? "NaN"
             : magnitude == infinity ? "inf"
                                     : "0");
    if (!magnitude || magnitude >= infinity)
        return text;
    /* In quarters of the last bit, since the neighbour below a power of two is half as far. */
    real_parts own = real_take_apart(format, magnitude);
    bool starts_binade = real_take_apart(format, magnitude - 1).exponent < own.exponent;
    int exponent = own.exponent - 2;
    decimal low = decimal_of(4 * own.significand - (starts_binade ? 1 : 2), exponent),
            exact = decimal_of(4 * own.significand, exponent),
            high = decimal_of(4 * own.significand + 2, exponent),
            shortest = shortest_between(&low, &exact, &high);
    /* Zeros in place of its last digits would pass for the exact value of an integer. */
    bool is_whole = own.exponent >= 0 && own.exponent + (int)bit_length(own.significand) <= PLAIN_BITS;
    write_digits(text + (x < 0), is_whole ? &exact : &shortest,
                 MAX_DIGITS - 1 + (exponent < 0 ? exponent : 0));
    return text;
}
