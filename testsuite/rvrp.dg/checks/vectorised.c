/* Checks go before the loop optimisers run, so the loop that they leave is vectorised. */
/* { dg-require-effective-target x86_64-*-* } */
/* { dg-options "-O3 -fsanitize=bounds,signed-integer-overflow -fsanitize-undefined-trap-on-error" } */

int sums[1024];
short left[1024], right[1024];

void add(int n) {
    if (n > 1023) return;
    for (int i = 0; i < n; i++) sums[i] = left[i] + right[i + 1];
}
/* { dg-final { scan-optimized {vector\(\d+\) int} } } */
/* { dg-final { scan-optimized-not {__builtin_trap|UBSAN} } } */
