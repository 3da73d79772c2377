/* Nothing checks the sum, so the bounds check has to catch what it wraps to. */
/* { dg-options "-fsanitize=bounds" } */
int table[64];

int unbounded(int a, int b) {
    return a < 0 || b < 0 || a + b >= 64 ? -1 : table[a + b]; /* { dg-kept "bounds check stays" } */
}
int bounded(int a, int b) {
    return a < 0 || b < 0 || a > 999 || b > 999 || a + b >= 64 ? -1 : table[a + b]; /* { dg-change "bounds check removed" } */
}
