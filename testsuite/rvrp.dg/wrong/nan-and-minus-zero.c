/* A NaN fails every ordered test and can come from operands that are not NaN; a value that equals zero may have either sign. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "../test.h"

#include <errno.h>
#include <math.h>

OPAQUE int in_neither_half(double x) { if (x < 0) return 0; if (x >= 0) return 0; return 1; }
OPAQUE int survives_clamp(float x) { if (x < 0) x = 0; if (x > 1) x = 1; return !(x >= 0 && x <= 1); }
OPAQUE int difference_is_nan(double x, double y) { return x >= 0 && y >= 0 && isnan(x - y); }
OPAQUE int product_is_nan(double x, double y) { return x >= 0 && x <= 1 && y >= 1 && !(x * y >= 0); }
OPAQUE int root_is_nan(double x) { return x > -2 && x < 2 && !(sqrt(x) >= 0); }
OPAQUE int root_sets_errno(double x) { errno = 0; volatile double r = x < 4 ? sqrt(x) : 0; (void)r; return errno == EDOM; }
OPAQUE int magnitude_not_ordered(double x) { return !(fabs(x) >= 0); }
OPAQUE int zero_with_sign(double x) { return x == 0 && signbit(x); }
OPAQUE int inverse_is_negative(double x) { return x >= 0 && 1 / x < 0; }
OPAQUE int root_with_sign(double x) { return x >= 0 && signbit(sqrt(x)); }
OPAQUE int magnitude_drops_sign(double x) { return x >= 0 && !signbit(fabs(x)); }
OPAQUE int sum_drops_sign(double x) { return x <= 0 && x >= 0 && !signbit(x + 0.0); }
OPAQUE int equal_but_distinct(double x, double y) { return x == y && copysign(1, x) != copysign(1, y); }

int main(void)
{
    CHECK(in_neither_half(NAN) && !in_neither_half(-0.0));
    CHECK(survives_clamp(NAN) && !survives_clamp(INFINITY));
    CHECK(difference_is_nan(INFINITY, INFINITY) && !difference_is_nan(INFINITY, 1));
    CHECK(product_is_nan(0, INFINITY) && !product_is_nan(1, INFINITY));
    CHECK(root_is_nan(-0x1p-1074) && !root_is_nan(-0.0));
    CHECK(root_sets_errno(-1) && !root_sets_errno(-0.0));
    CHECK(magnitude_not_ordered(NAN) && !magnitude_not_ordered(-1));
    CHECK(zero_with_sign(-0.0) && !zero_with_sign(0.0));
    CHECK(inverse_is_negative(-0.0) && !inverse_is_negative(0.0));
    CHECK(root_with_sign(-0.0) && !root_with_sign(0.0));
    CHECK(magnitude_drops_sign(-0.0) && sum_drops_sign(-0.0));
    CHECK(equal_but_distinct(0.0, -0.0) && !equal_but_distinct(2, 2));
    return 0;
}
