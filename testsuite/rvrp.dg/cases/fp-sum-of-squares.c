/* A sum of squares is never below zero (it may be NaN), so its square root needs no branch that sets errno. */
/* { dg-do run } */
/* { dg-options "-lm" } */
#include "reals.h"

OPAQUE void check(const double *a, const double *b, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++) sum += (a[i] - b[i]) * (a[i] - b[i]);
    if (sum < 0) dead();
    sink(sqrt(sum) > 1);
}

OPAQUE void check_twin(const double *a, const double *b, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++) sum += (a[i] - b[i]) * (a[i] + b[i]);
    if (sum < 0) live();
    sink(sqrt(sum) > 1);
}

int main(void)
{
    for (unsigned run = 0; run < 200000; run++) {
        double a[3] = { real(), real(), real() }, b[3] = { real(), real(), real() };
        check(a, b, upto(3));
        check_twin(a, b, upto(3));
    }
    return !reached;
}
