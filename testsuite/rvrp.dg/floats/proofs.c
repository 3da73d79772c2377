/* RVRP_PROVE and RVRP_SHOW of floats. */
#include <rvrp-prove.h>

void shade(float x, double y)
{
    RVRP_SHOW(y * y); /* { dg-message {y \* y is in \[0, inf\] NaN} } */
    if (!(x >= 0.1f && x <= 4))
        return;
    RVRP_SHOW(x);  /* { dg-message {x is in \[0.1, 4\]} } */
    RVRP_SHOW(-x); /* { dg-message {-x is in \[-4, -0.1\]} } */
    RVRP_PROVE(x * 2 <= 8 && !(y * y < 0));
    RVRP_PROVE(x * 2 < 8);  /* { dg-error {cannot prove 'x \* 2 < 8': x \* 2 is in \[0.2, 8\]} } */
    RVRP_PROVE(y * y >= 0); /* { dg-error {cannot prove .* NaN} } */
}
