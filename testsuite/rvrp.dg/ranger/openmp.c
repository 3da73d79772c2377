/* Outlined and SIMD loops have internal calls that stand for values not yet chosen. */
/* { dg-do run } */
/* { dg-require-effective-target native } */
/* { dg-options "-fopenmp" } */
#include "../test.h"

OPAQUE long total(const int *items, int n) {
    long sum = 0;
    int last = -1;
#pragma omp parallel for simd reduction(+ : sum) lastprivate(last) num_threads(2)
    for (int i = n - 1; i >= 0; i -= 2) {
        sum += i < n ? items[i] % 8 : 1000;
        last = i;
    }
    return last > 1 ? -1 : sum;
}
int main(void) {
    int items[101];
    for (int i = 0; i < 101; i++) items[i] = i;
    CHECK(total(items, 101) == 150 && total(items, 4) == 4);
}
