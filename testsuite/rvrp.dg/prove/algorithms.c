/* Indexes in well-known loops. Each live () is the nearest claim that is false. */
#include "../test.h"

int next(void);

void ring_with_step(size_t size, size_t head, size_t step)
{
    if (head >= size || step > size || size > 1000000) return;
    while (next()) {
        if (head >= size) dead();
        if (head + 1 >= size) live();
        head += step;
        if (head >= size) head -= size;
    }
}

void ring_with_long_step(size_t size, size_t head, size_t step)
{
    if (head >= size || step > size + 1 || size > 1000000) return;
    while (next()) {
        if (head >= size) live();
        head += step;
        if (head >= size) head -= size;
    }
}

void halving_search(const int *a, size_t size, int wanted)
{
    for (size_t base = 0, length = size; length > 0;) {
        size_t half = length / 2;
        if (base + half >= size) dead();
        if (base + half + 1 >= size) live();
        if (a[base + half] < wanted) base += half + 1, length -= half + 1;
        else length = half;
    }
}

void selection(const int *a, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        size_t best = i;
        for (size_t j = i + 1; j < size; j++)
            if (a[j] < a[best]) best = j;
        if (best >= size) dead();
        if (best + 1 >= size) live();
    }
}

void found(const int *a, int size)
{
    int at = -1;
    for (int i = 0; i < size; i++)
        if (a[i] == 3) sink(at = i);
    if (at >= 0 && at >= size) dead();
    if (at >= size) live();
}

void partition(const int *a, int low, int high)
{
    if (low < 0 || low > high) return;
    int split = low;
    for (int i = low; i < high; i++)
        if (a[i] < a[high]) sink(split++);
    if (split > high || split < low) dead();
    if (split == high) live();
}

void whole_groups(int size)
{
    int end = size - size % 4;
    for (int i = 0; i < end; i += 4) {
        if (i + 3 >= size) dead();
        if (i + 4 >= size) live();
    }
}

/* i + 4 wraps when size is the greatest value. */
void groups_that_wrap(size_t size)
{
    for (size_t i = 0; i + 4 <= size; i += 4)
        if (i + 3 >= size) live();
}

void up_to_root(int n)
{
    for (int i = 0; i * i < n; i++) {
        if (i >= n) dead();
        if (i + 1 >= n) live();
    }
}

void decimal_digits(uint64_t value)
{
    int count = 0;
    do {
        if (count >= 20) dead();
        if (count >= 19) live();
        count++;
    } while (value /= 10);
}

void varint_bytes(uint32_t value)
{
    int count = 0;
    for (; value >= 0x80; value >>= 7) sink(count++);
    if (count > 4) dead();
    if (count > 3) live();
}

void set_bits(unsigned value)
{
    int count = 0;
    for (; value; value &= value - 1) sink(count++);
    if (count > 32) dead();
    if (count > 31) live();
}

void smaller_product(size_t count, size_t size, size_t index)
{
    size_t total, offset;
    if (__builtin_mul_overflow(count, size, &total) || index > count) return;
    sink(total);
    if (__builtin_mul_overflow(index, size, &offset)) dead();
    if (__builtin_mul_overflow(index + 1, size, &offset)) live();
}

void low_bits(unsigned x, unsigned count)
{
    if (count > 31) return;
    unsigned mask = (1u << count) - 1;
    sink(mask);
    if ((x & mask) >= 1u << count) dead();
    if ((x & mask) >= mask) live();
}

void bound_of_a_bound(unsigned i, unsigned n)
{
    if (n > 100 || i >= n) return;
    sink(0);
    if (i * i > 99 * 99) dead();
    if (i * i >= 99 * 99) live();
}

/* Only a relation keeps the ends within 1000, and only their ranges bound the product. */
void ends_of_a_bisection(const int *a, int count)
{
    if (count < 0 || count > 1000) return;
    for (int low = 0, high = count; low < high;) {
        if ((high * high >> 10) > 976) dead();
        if ((high * high >> 10) > 975) live();
        int middle = low + (high - low) / 2;
        if (a[middle] < 0) low = middle + 1;
        else high = middle;
    }
}
