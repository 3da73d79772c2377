/* Scaling, rounding and overflow tests as people write them. Each live () is the nearest claim that is false. */
#include "../test.h"

int next(void);

void scaled(unsigned x, unsigned from, unsigned to) {
    if (!to || to > 9999 || from > 9999 || x >= from) return;
    if (x * to / from >= to) dead();
    if (x * to / from + 1 >= to) live();
}
void scaled_to_nothing(unsigned x, unsigned from, unsigned to) {
    if (to > 9999 || from > 9999 || x >= from) return;
    if (x * to / from >= to) live();
}
void scaled_by_negative(int x, int from, int to) {
    if (x < 0 || x >= from || from > 9999 || to < -9 || to > 9) return;
    if (x * to / from > to) live();
}
void percent(unsigned done, unsigned total) {
    if (!total || done > total) return;
    if ((uint64_t)done * 100 / total > 100) dead();
    if ((uint64_t)done * 100 / total >= 100) live();
}
void row_of(unsigned i, unsigned width, unsigned height) {
    if (width > 10000 || height > 10000 || i >= width * height) return;
    if (i / width >= height) dead();
    if (i / width + 1 >= height) live();
}
void row_before_start(int i, int width, int height) {
    if (width < 1 || width > 10000 || height < -9 || height > 9 || i >= width * height) return;
    if (i / width >= height) live();
}
void rounded_up(unsigned size, unsigned alignment) {
    if (!alignment || alignment > 4096 || size > 1 << 20) return;
    unsigned rounded = (size + alignment - 1) & -alignment;
    if (rounded < size) dead();
    if (rounded <= size) live();
}
void floor_remainder(int x, int n) {
    if (n <= 0) return;
    int rest = x % n;
    if (rest < 0) rest += n;
    if (rest < 0 || rest >= n) dead();
    if (rest < 1) live();
}
void tested_sum(unsigned a, unsigned b) {
    unsigned sum = a + b;
    if (sum < a) return;
    if (sum < b) dead();
    if (sum <= b) live();
}
void tested_by_sign(int a, int b) {
    int sum;
    if (b > 0 && a > INT_MAX - b) return;
    if (b < 0 && a < INT_MIN - b) return;
    if (__builtin_add_overflow(a, b, &sum)) dead();
}
void tested_by_sign_too_late(int a, int b) {
    int sum;
    if (b > 1 && a > INT_MAX - b) return;
    if (b < 0 && a < INT_MIN - b) return;
    if (__builtin_add_overflow(a, b, &sum)) live();
}
void window(size_t size) {
    for (size_t left = 0, right = 0; right < size; right++) {
        while (left <= right && next()) left++;
        if (left > right + 1) dead();
        if (left > right) live();
    }
}
