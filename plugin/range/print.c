#include "range/reals.h"

#include <inttypes.h>
#include <stdio.h>

static int print_hex(char *text, size_t size, const char *label, u128 x)
{
    if (x >> 64)
        return snprintf(text, size, " %s 0x%" PRIx64 "%016" PRIx64, label, (uint64_t)(x >> 64), (uint64_t)x);
    return snprintf(text, size, " %s 0x%" PRIx64, label, (uint64_t)x);
}

char *range_print(const range *r, char text[RANGE_TEXT_SIZE])
{
    if (type_is_float(r->type))
        return reals_print(r, text);
    char *at = text, *end = text + RANGE_TEXT_SIZE, low[NUMBER_TEXT_SIZE], high[NUMBER_TEXT_SIZE];
    u128 varying = 0;
    snprintf(text, RANGE_TEXT_SIZE, "empty");
    for (unsigned i = 0; i < r->count; i++) {
        range_piece piece = range_interval(r, i);
        at += snprintf(at, (size_t)(end - at), "%s[%s, %s]", i ? " " : "", number_print(piece.low, low),
                       number_print(piece.high, high));
        varying |= low_mask(bit_length(r->part[i].first ^ r->part[i].last));
    }
    if (varying && r->stride > 1)
        at += snprintf(at, (size_t)(end - at), " step %" PRIu32, r->stride);
    /* Only the bits that neither the bounds nor the stride show. */
    known_bits extra = bits_within(r->bits, varying & ~low_mask(trailing_zeros(r->stride)));
    if (extra.zeros)
        at += print_hex(at, (size_t)(end - at), "zeros", extra.zeros);
    if (extra.ones)
        print_hex(at, (size_t)(end - at), "ones", extra.ones);
    return text;
}
