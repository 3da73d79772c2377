/* Every small input of the rules for quotients and for sums that were tested not to wrap. Each function gives the
   outcomes of claims on either side of the truth; the same source at -O0 gives them too. */
/* { dg-do run } */
#include "../test.h"

#define NEAR(a, b) (((a) < (b) - 1) | ((a) < (b)) << 1 | ((a) <= (b)) << 2 | ((a) <= (b) + 1) << 3)
#define TWICE(name, type, body)                                                                              \
    OPAQUE int name(type a, type b, type c) body                                                             \
    OPAQUE __attribute__((optimize("O0"))) int plain_##name(type a, type b, type c) body

TWICE(scaled_below, signed char, { return c > 0 && a < c && b > 0 ? NEAR(a * b / c, b) : -1; })
TWICE(scaled_up_to, signed char, { return c > 0 && a <= c && b >= 0 ? NEAR(a * b / c, b) : -1; })
TWICE(scaled_any, signed char, { return c > 0 && a < c ? NEAR(a * b / c, b) : -1; })
TWICE(row, signed char, { return a >= 0 && b > 0 && a < b * c ? NEAR(a / b, c) : -1; })
TWICE(row_any, signed char, { return b > 0 && a <= b * c ? NEAR(a / b, c) : -1; })
TWICE(sum, unsigned char, { unsigned char s = a + b; return s >= a && b >= c ? NEAR(s, c) : -1; })
TWICE(difference, unsigned char, { unsigned char d = a - b; return d <= a && a <= c ? NEAR(b + d, c) : -1; })

#define AGREES(name) (name(a, b, c) == plain_##name(a, b, c))

int main(void)
{
    for (int a = -20; a <= 20; a++)
        for (int b = -20; b <= 20; b++)
            for (int c = -20; c <= 20; c++)
                CHECK(AGREES(scaled_below) && AGREES(scaled_up_to) && AGREES(scaled_any) && AGREES(row) &&
                      AGREES(row_any) && AGREES(sum) && AGREES(difference));
}
