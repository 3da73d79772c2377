/* GCC's range for the shift assumes a valid count, but the program goes on with the invalid one. */
/* { dg-options "-fsanitize=shift,builtin,bounds -fno-sanitize-recover=bounds" } */
int table[32];

int shifted(unsigned x, unsigned n) {
    return n < 27 ? 0 : table[x >> n]; /* { dg-kept "bounds check stays" } */
}
int shifted_validly(unsigned x, unsigned n) {
    return n < 27 || n > 31 ? 0 : table[x >> n]; /* { dg-change "bounds check removed" } */
}
int counted(unsigned x) {
    return table[__builtin_ctz(x)]; /* { dg-kept "bounds check stays" } */
}
static __attribute__((noinline)) int entry(unsigned i) {
    return table[i]; /* { dg-kept "bounds check stays" } */
}
int passed_on(unsigned x, unsigned n) {
    return n < 27 ? 0 : entry(x >> n);
}
