/* Seeded inputs for the cases, each of which has a claim that holds and a twin that just fails to. */
#include "../test.h"

static int reached;

OPAQUE void live(void)
{
    reached = 1;
}

OPAQUE void other(void) {}

static inline uint64_t rng(void)
{
    static uint64_t s = 0x9e3779b97f4a7c15u;
    s ^= s << 13; s ^= s >> 7; s ^= s << 17;
    return s;
}

/* Small values, values near powers of two, near the previous value, and random ones. */
static OPAQUE uint64_t any(void)
{
    static uint64_t last;
    uint64_t r = rng(), near = (r >> 8) % 9 - 4;
    switch (r >> 61) {
    case 0: return last = (r >> 16) % 16;
    case 1: return last = (r >> 16) % 601 - 300;
    case 2: return last = ((uint64_t)1 << (r >> 16) % 64) + near;
    case 3: return last = ((uint64_t)1 << (r & 1 ? 31 : 63)) + near;
    case 4: return last = near;
    case 5: return last += near;
    case 6: return last = rng() >> (r >> 16) % 64;
    default: return last = rng();
    }
}

static inline uint64_t upto(uint64_t most) { return (rng() >> 11) % (most + 1); }

static inline uint8_t *bytes(void)
{
    static uint8_t store[64];
    for (size_t i = 0; i < sizeof store; i++) store[i] = (uint8_t)(rng() >> 24);
    return store;
}
