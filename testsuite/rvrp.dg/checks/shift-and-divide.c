/* UBSan's checks that are ordinary branches. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
/* { dg-additional-options "-fsanitize=shift,integer-divide-by-zero,signed-integer-overflow -fno-sanitize-recover=all" } */
#include "../test.h"

unsigned count_below(unsigned x, unsigned n, unsigned width) {
    if (n >= width || width > 32) return 0;
    return x >> n; /* { dg-change "shift check removed" } */
}
unsigned count_up_to(unsigned x, unsigned n, unsigned width) {
    if (n > width || width > 32) return 0;
    return x >> n; /* { dg-kept "shift check stays" } */
}
int base_fits(int x, unsigned n) {
    if (x < 0 || x > 127 || n > 24) return 0;
    return x << n; /* { dg-change "shift check removed" } */
}
int base_spills(int x, unsigned n) {
    if (x < 0 || x > 128 || n > 24) return 0;
    return x << n; /* { dg-kept "shift check stays" } */
}
unsigned by_difference(unsigned x, unsigned a, unsigned b) {
    if (a <= b) return 0;
    return x / (a - b); /* { dg-change "division check removed" } */
}
unsigned by_zero_difference(unsigned x, unsigned a, unsigned b) {
    if (a < b) return 0;
    return x / (a - b); /* { dg-kept "division check stays" } */
}
int above_least(int x, int floor, int by) {
    if (x <= floor || by >= 0) return 0;
    return x / by; /* { dg-change "division check removed" } */
}
int least(int x, int floor, int by) {
    if (x < floor || by >= 0) return 0;
    return x % by; /* { dg-kept "division check stays" } */
}
/* { dg-final { scan-optimized-times {__ubsan_handle_shift} 2 } } */
/* { dg-final { scan-optimized-times {__ubsan_handle_divrem} 2 } } */
