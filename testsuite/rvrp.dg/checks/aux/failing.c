/* Runs the case that its argument names. Each passes a check at its very limit and then fails it. */
#include "../../test.h"

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int table[16], rows[4][4];
char buffer[16];

OPAQUE int add(int i) { return i < INT_MAX ? i + 2 : 0; }
OPAQUE int subtract(int i) { return i >= 0 && i <= 2 ? -INT_MAX - i : 0; }
OPAQUE int multiply(int i) { return i <= 46341 && i >= 0 ? i * i : 0; }
OPAQUE int negate(int i) { return i < 0 ? -i : 0; }
OPAQUE int magnitude(int i) { return abs(i); }
OPAQUE int count_up(int from) {
    int rounds = 0;
    for (int i = from; rounds < 3; i++) rounds += 1 + (i == 0);
    return rounds;
}
/* Once this comparison is folded, nothing uses x. */
unsigned modulus = 7, size = 9;
#define is_remainder(x) (modulus && modulus <= size && (unsigned)(x) % modulus < size)
OPAQUE int unused_sum(int i) { return is_remainder(i + 2); }
OPAQUE int unused_product(int i) { return is_remainder(i * i); }
static __attribute__((noinline)) int successor(int i) { return i + 2; }
OPAQUE int unused_call(int i) { return is_remainder(successor(i)); }
OPAQUE int shift_count(int n) { return n >= 0 && n <= 32 ? (int)(1u << n >> n) | 1 : 0; }
OPAQUE int shift_base(int i) { return i >= 0 && i <= 128 ? i << 24 : 0; }
OPAQUE int divide(int i) { return i >= 0 ? 100 / i <= 100 : 0; }
OPAQUE int divide_least(int i) { return i < 0 ? INT_MIN / i > 0 : 0; }
OPAQUE int element(int i) { return i >= 0 && i <= 16 ? table[i] : 0; }
OPAQUE int negative_element(int i) { return i < 16 ? rows[1][i] : 0; }
OPAQUE int fill_row(int n) {
    for (int i = 0; i < n; i++) rows[0][i] = i;
    return 0;
}
OPAQUE int search_row(int wanted) {
    int i = 0;
    for (rows[1][1] = 7; rows[0][i] != wanted;) i++;
    return i;
}
OPAQUE int misaligned(int i) { return *(volatile int *)((char *)table + i); }
OPAQUE int null(int i) { return *(i ? (volatile int *)(uintptr_t)(i - 1) : table); }
OPAQUE int wrapped_address(int i) { return (sink((size_t)(buffer + (ptrdiff_t)i * (PTRDIFF_MAX / 2))), 0); }
OPAQUE int asserted(int i) { if (i <= 16) assert(i < 16); return 0; }
OPAQUE int fortified(int n) { return n >= 0 && n <= 17 && memset(buffer, 0, n); }

#define CASE(function, good, bad) {#function, function, good, bad}

static const struct { const char *name; int (*run)(int); int good, bad; } cases[] = {
    CASE(add, INT_MAX - 2, INT_MAX - 1), CASE(subtract, 1, 2), CASE(multiply, 46340, 46341),
    CASE(negate, -INT_MAX, INT_MIN), CASE(magnitude, -INT_MAX, INT_MIN), CASE(count_up, INT_MAX - 3, INT_MAX - 1),
    CASE(unused_sum, INT_MAX - 2, INT_MAX - 1), CASE(unused_product, 46340, 46341),
    CASE(unused_call, INT_MAX - 2, INT_MAX - 1),
    CASE(shift_count, 31, 32), CASE(shift_base, 127, 128), CASE(divide, 1, 0), CASE(divide_least, -2, -1),
    CASE(element, 15, 16), CASE(negative_element, 0, -1), CASE(fill_row, 4, 5), CASE(search_row, 0, 7),
    CASE(misaligned, 4, 2), CASE(null, 0, 1), CASE(wrapped_address, 0, -2), CASE(asserted, 15, 16),
    CASE(fortified, 16, 17),
};

int main(int argc, char **argv) {
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        if (argc == 1) {
            puts(cases[i].name);
        } else if (!strcmp(argv[1], cases[i].name)) {
            fprintf(stderr, "first %d\n", cases[i].run(cases[i].good));
            cases[i].run(cases[i].bad);
        }
    }
}
