#include "range/number.h"

#include <string.h>

u128 common_divisor(u128 a, u128 b)
{
    if (a == 1 || b == 1)
        return 1;
    while (b) {
        u128 rest = remainder_of(a, b);
        a = b;
        b = rest;
    }
    return a;
}

number number_mul(number a, number b)
{
    number product = {0, 0};
    if (__builtin_mul_overflow(number_abs(a).low, number_abs(b).low, &product.low))
        product.high = 1 << 20;
    return number_is_negative(a) != number_is_negative(b) ? number_negate(product) : product;
}

number number_divide(number dividend, number divisor, rounding mode)
{
    u128 top = number_abs(dividend).low, bottom = number_abs(divisor).low;
    u128 quotient = (top | bottom) >> 64 ? top / bottom : (uint64_t)top / (uint64_t)bottom;
    u128 rest = top - quotient * bottom;
    bool negative = number_is_negative(dividend) != number_is_negative(divisor);
    bool away =
        mode == (negative ? ROUND_DOWN : ROUND_UP) || (mode == ROUND_TO_NEAREST && rest >= bottom - rest);
    number magnitude = number_unsigned(quotient + (rest && away));
    return negative ? number_negate(magnitude) : magnitude;
}

u128 number_residue(number a, u128 modulus)
{
    number magnitude = number_abs(a);
    u128 rest = remainder_of(magnitude.low, modulus);
    if (magnitude.high) {
        u128 carry = remainder_of(-modulus, modulus); /* 2^128 mod modulus */
        for (int32_t i = 0; i < magnitude.high; i++)
            rest = rest >= modulus - carry ? rest - (modulus - carry) : rest + carry;
    }
    return rest && number_is_negative(a) ? modulus - rest : rest;
}

char *number_print(number a, char text[NUMBER_TEXT_SIZE])
{
    char *end = text + NUMBER_TEXT_SIZE, *at = end;
    u128 rest = number_abs(a).low;
    *--at = '\0';
    do {
        *--at = (char)('0' + (int)(rest % 10));
        rest /= 10;
    } while (rest);
    if (number_is_negative(a))
        *--at = '-';
    return memmove(text, at, (size_t)(end - at));
}
