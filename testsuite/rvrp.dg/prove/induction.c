/* Invariants of loops. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

int next(void);

void down(size_t n) {
    for (size_t i = n; i-- > 0;) {
        if (i >= n) dead();
        if (i + 1 >= n) live();
    }
}
void until_equal(size_t n) {
    for (size_t i = 0; i != n; i++) {
        if (i >= n) dead();
        sink(i);
    }
}
void stepping_over(size_t n) {
    for (size_t i = 0; i != n; i += 2)
        if (i >= n) live();
}
void whole_blocks(size_t n) {
    if (n % 4) return;
    for (size_t i = 0; i != n; i += 4) {
        if (i + 3 >= n) dead();
        if (i + 4 >= n) live();
    }
}
void write_behind_read(int n) {
    for (int read = 0, written = 0; read < n; read++) {
        if (written >= n) dead();
        if (written + 1 >= n) live();
        if (next()) written++;
    }
}
void ends_meet(size_t n) {
    if (!n) return;
    for (size_t low = 0, high = n - 1; low < high; low++, high--) {
        if (high >= n) dead();
        if (low + 1 >= n) dead();
        if (low + 2 >= n) live();
    }
}
void ring(unsigned size) {
    if (!size) return;
    for (unsigned head = 0; next(); head = head + 1 == size ? 0 : head + 1) {
        if (head >= size) dead();
        if (head + 1 >= size) live();
    }
}
void bisection(int n) {
    for (int low = 0, high = n - 1; low <= high;) {
        int middle = low + (high - low) / 2;
        if (middle < 0) dead();
        if (middle >= n) dead();
        if (middle + 1 >= n) live();
        if (next()) low = middle + 1; else high = middle - 1;
    }
}
void together(int n) {
    for (int i = 0, j = 0; i < n; i++, j += 3) {
        if (j + 2 >= 3 * n) dead();
        if (j + 3 >= 3 * n) live();
    }
}
void bounded_sum(const uint8_t *bytes) {
    unsigned sum = 0;
    for (int i = 0; i < 1000; i++) sum += bytes[i];
    if (sum > 255000) dead();
    if (sum > 254999) live();
}
void bounded_count(size_t n) {
    size_t count = 0;
    for (size_t i = 0; i < n; i++) count += next() != 0;
    if (count > n) dead();
    if (count >= n) live();
}
