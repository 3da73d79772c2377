/* A load from a constant table is the join of the elements that it can select, field by field. */
#include <stddef.h>

void dead(void);
void live(void);

#define PROBE(name, load, never, sometimes)                                                                  \
    void name(size_t i, size_t j)                                                                            \
    {                                                                                                        \
        long v = (load);                                                                                     \
        if (never)                                                                                           \
            dead();                                                                                          \
        if (sometimes)                                                                                       \
            live();                                                                                          \
    }

static const unsigned char flat[8] = {3, 1, 4, 1, 5, 90, 2, 6};
PROBE(whole, flat[i], v > 90 || v == 0, v == 90)
PROBE(part, flat[i & 3], v > 4, v == 4)
PROBE(even, flat[(i & 3) * 2], v > 5, v == 5)
PROBE(by_pointer, *(flat + (i & 3) + 1), v > 5, v == 5)

static const struct {
    const char *name;
    short arity;
    int weight[3];
    unsigned flag : 3;
    int delta : 4;
} rows[] = {{"a", 1, {10, 20, 30}, 5, -3}, {"b", -2, {40, 50, 60}, 2, 2}, {"c", 3, {70, 80, 99}, 1, 1}};
PROBE(field, rows[i].arity, v < -2 || v > 3, v == -2)
PROBE(inner, rows[i].weight[j], v < 10 || v > 99, v == 99)
PROBE(column, rows[i].weight[1], v < 20 || v > 80, v == 80)
PROBE(bit_field, rows[i].flag, v > 5, v == 5)
PROBE(signed_bit_field, rows[i].delta, v < -3, v == -3)
PROBE(pointer, (long)rows[i].name, v == 0, v == 4096)

static const int grid[3][3] = {{1, 2, 3}, {40, 50, 60}, {7}};
PROBE(row, grid[1][j], v < 40, v == 40)
PROBE(implicit_zero, grid[i][2], v < 0 || v > 60, v == 0)

static const int sparse[1 << 24] = {[5] = 7, [1 << 16] = -9, [70000 ... 70100] = 3};
PROBE(huge, sparse[i], v < -9 || v > 7, v == -9)
PROBE(span, sparse[70000 + i % 101], v != 3, i == 9)
PROBE(past_span, sparse[70000 + i % 102], v > 3, v != 3)

PROBE(string, "0123456789abcdef"[i & 15], v < '0' || v > 'f', v == 'f')
PROBE(terminator, "0123456789abcdef"[i % 17], v > 'f', v == 0)
PROBE(wide_string, L"\x100\x200\x300"[i % 3], v < 0x100 || v > 0x300, v == 0x300)

static const int low[2] = {1, 2}, high[2] = {8, 9};
PROBE(either, (j ? low : high)[i], v < 1 || v > 9, v == 9)

void cursor(size_t count)
{
    for (const unsigned char *p = flat; count--; p += 2) {
        if (*p > 5)
            dead();
        if (*p == 5)
            live();
    }
}
