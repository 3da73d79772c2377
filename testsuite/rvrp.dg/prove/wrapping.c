/* Relations between sums that may wrap. They are compiled at 8 bits, run on a fifth of all inputs, and at 32
   and 64, run at the edges. Each near miss must be reached. */
/* { dg-do run } */
/* { dg-options "-fno-tree-vrp -fno-tree-dominator-opts -fno-thread-jumps" } */
#include "../test.h"

static unsigned long reached;
#define NEAR(bit) sink(reached |= 1ul << (bit))
#define W(sum) ((U)(sum))

#define RELATIONS(name, Unsigned, Signed)                                                            \
    OPAQUE void name##_window(Unsigned x, Unsigned low, Unsigned high)                               \
    {                                                                                                \
        typedef Unsigned U;                                                                          \
        if (W(x - low) > W(high - low)) return;                                                      \
        if (x < low) NEAR(0);                                                                        \
        if (W(high - x) > W(high - low)) dead();                                                     \
        if (W(high - x) >= W(high - low)) NEAR(1);                                                   \
        if (low > high) return;                                                                      \
        if (x < low) dead();                                                                         \
        if (x > high) dead();                                                                        \
        if (x >= high) NEAR(2);                                                                      \
    }                                                                                                \
    OPAQUE void name##_signed_window(Signed x, Signed low, Signed high)                              \
    {                                                                                                \
        typedef Unsigned U;                                                                          \
        if (low > high || W((U)x - (U)low) > W((U)high - (U)low)) return;                            \
        sink(0);                                                                                     \
        if (x < low) dead();                                                                         \
        if (x > high) dead();                                                                        \
        if (x <= low) NEAR(3);                                                                       \
    }                                                                                                \
    OPAQUE void name##_extent(Unsigned x, Unsigned base, Unsigned length)                            \
    {                                                                                                \
        typedef Unsigned U;                                                                          \
        if (W(x - base) >= length) return;                                                           \
        if (x < base) NEAR(4);                                                                       \
        if (W(base + length) < base) return;                                                         \
        if (x < base) dead();                                                                        \
    }                                                                                                \
    OPAQUE void name##_ring(Unsigned head, Unsigned tail, Unsigned room)                             \
    {                                                                                                \
        typedef Unsigned U;                                                                          \
        if (W(head - tail) >= room) return;                                                          \
        sink(++head);                                                                                \
        if (W(head - tail) > room) dead();                                                           \
        if (W(head - tail) >= room) NEAR(5);                                                         \
    }                                                                                                \
    OPAQUE void name##_complement(Unsigned offset, Unsigned width, Unsigned size)                    \
    {                                                                                                \
        typedef Unsigned U;                                                                          \
        if (W(offset + width) == size) return;                                                       \
        sink(W(size - offset));                                                                      \
        if (W(size - offset) == width) dead();                                                       \
        if (W(offset - size) == width) NEAR(6);                                                      \
    }                                                                                                \
    OPAQUE void name##_undone(Unsigned a, Unsigned b, Unsigned limit)                                \
    {                                                                                                \
        typedef Unsigned U;                                                                          \
        U sum, rest;                                                                                 \
        if (__builtin_add_overflow(a, b, &sum) || sum > limit) return;                               \
        sink(sum);                                                                                   \
        if (__builtin_sub_overflow(sum, a, &rest)) dead();                                           \
        if (a > W(limit - b)) dead();                                                                \
        if (a >= W(limit - b)) NEAR(7);                                                              \
        sink(rest);                                                                                  \
    }

RELATIONS(byte, uint8_t, int8_t)
RELATIONS(word, uint32_t, int32_t)
RELATIONS(wide, uint64_t, int64_t)

int main(void)
{
    for (unsigned i = 0; i < 1u << 24; i += 5) {
        uint8_t a = i, b = i >> 8, c = i >> 16;
        byte_window(a, b, c);
        byte_signed_window(a, b, c);
        byte_extent(a, b, c);
        byte_ring(a, b, c);
        byte_complement(a, b, c);
        byte_undone(a, b, c);
    }
    CHECK(reached == 255);
    reached = 0;
    static const uint64_t edges[] = {0, 1, 2, 3, INT32_MAX, 1u << 31, -2u, -1u, INT64_MAX, 1ull << 63, -2, -1};
    for (unsigned i = 0; i < 12 * 12 * 12; i++) {
        uint64_t a = edges[i % 12], b = edges[i / 12 % 12], c = edges[i / 144];
        word_window(a, b, c), wide_window(a, b, c);
        word_signed_window(a, b, c), wide_signed_window(a, b, c);
        word_extent(a, b, c), wide_extent(a, b, c);
        word_ring(a, b, c), wide_ring(a, b, c);
        word_complement(a, b, c), wide_complement(a, b, c);
        word_undone(a, b, c), wide_undone(a, b, c);
    }
    CHECK(reached == 255);
    return 0;
}
