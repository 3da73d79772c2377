/* What operations imply about their operands and results. */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps -fno-ipa-vrp" } */
#include "../test.h"

void rest(unsigned x, unsigned n, unsigned size) {
    if (!n || n > size) return;
    if (x % n >= size) dead();
    if (x % n + 1 >= size) live();
}
void masked(unsigned x, unsigned y, unsigned size) {
    if (y >= size) return;
    if ((x & y) >= size) dead();
    if ((x | y) >= size) live();
}
void power_of_two_table(size_t hash, size_t size) {
    if ((hash & (size - 1)) >= size) live();
    if (size && (hash & (size - 1)) >= size) dead();
}
void rounded_down(unsigned x) {
    if (x / 12 * 12 > x) dead();
    if (x / 12 * 12 >= x) live();
}
void rounded_negative(int x) {
    if (x / 12 * 12 > x) live();
}
void shifted(unsigned x, unsigned n, unsigned size) {
    if (x >= size || n > 31) return;
    if (x >> n >= size) dead();
    if (x << n >= size) live();
}
void bit_set(unsigned bit, unsigned bits) {
    if (bit >= bits || bits > 1000000) return;
    if (bit >> 3 >= (bits + 7) >> 3) dead();
    if (bit >> 3 >= (bits + 6) >> 3) live();
}
void least(size_t wanted, size_t used, size_t size) {
    if (used > size) return;
    size_t room = size - used, taken = wanted < room ? wanted : room;
    if (used + taken > size) dead();
    if (used + taken >= size) live();
}
void greatest(int a, int b, int limit) {
    if (a >= limit || b >= limit) return;
    int most = a > b ? a : b;
    if (most > limit) dead();
    if (most + 2 > limit) live();
}
void magnitude(int a, int limit) {
    if (__builtin_abs(a) >= limit) return;
    if (a <= -limit) dead();
    if (a - 1 <= -limit) live();
}
void difference(unsigned a, unsigned b, unsigned size) {
    if (a >= size) return;
    if (a - b >= size) live();
    if (b <= a && a - b >= size) dead();
}
void rounded_by_variable(unsigned x, unsigned k) {
    if (k && x / k * k > x) dead();
}

void grid(int x, int y, int width, int height) {
    int cells = width * height;
    sink(cells);
    if (x < 0 || x >= width || y < 0 || y >= height) return;
    if (y * width + x >= cells) dead();
    if (y * width + x + 1 >= cells) live();
}
