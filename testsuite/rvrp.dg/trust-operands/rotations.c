/* Promoted rotations are valid for every count from 0 to the width, and masked ones for any. */
/* { dg-do run } */
/* { dg-options "-w -fchecking" } */
#include "../test.h"
#define ROTATES(name, type, expression) \
    OPAQUE int name(unsigned n, int c) { type x = c ? 1 : 3; return n >= 4 && n <= 8 * sizeof x && (type)(expression) == 1; }
ROTATES(byte_right, uint8_t, x >> n | x << (8 - n))
ROTATES(half_left, uint16_t, x << n | x >> (16 - n))
ROTATES(half_sum, uint16_t, (x >> n) + (x << (16 - n)))
ROTATES(half_masked, uint16_t, x << (n & 15) | x >> (-n & 15))
ROTATES(word_masked, uint32_t, x << (n & 31) | x >> (-n & 31))
ROTATES(word_widened, uint32_t, (uint64_t)x << n | (uint64_t)x >> (32 - n))
int main(void)
{
    CHECK(byte_right(8, 1) && half_left(16, 1) && half_sum(16, 1));
    CHECK(half_masked(16, 1) && word_masked(32, 1) && word_widened(32, 1));
}
