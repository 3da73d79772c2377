#include "graph/pool.h"

#include "base/map.h"

#include <string.h>

enum {
    FIRST_MEMO_BITS = 9, /* the memo starts small, as clearing it is most of what a short compilation pays */
    LAST_MEMO_BITS = 13, /* past this it stops growing, and forgets more often */
};

_Static_assert(sizeof(range) <= ARENA_SLACK, "a shortened range may be copied whole");

typedef enum {
    ASK_BACKWARD = 1,
    ASK_FORWARD = ASK_BACKWARD + MAX_OPERANDS,
    ASK_JOIN,
    ASK_MEET,
    ASK_BETWEEN,
    ASK_LINKED /* plus the ordering */
} question;

typedef struct {
    uint64_t word[2 + MAX_OPERANDS];
} memo_key;

typedef struct {
    memo_key key;
    const range *answer;
} memo;

enum { TYPE_KEYS = 4 * (MAX_BITS + 1) };

struct range_pool {
    arena memory;
    map ranges; /* by hash, and by rank among those of one hash */
    const range *full[TYPE_KEYS], *empty[TYPE_KEYS], *nonzero[TYPE_KEYS];
    memo *recent;
    unsigned memo_bits, misses;
};

static void start_memo(range_pool *pool, unsigned bits)
{
    pool->recent = ARENA_ARRAY(&pool->memory, memo, (size_t)1 << bits);
    pool->memo_bits = bits;
}

range_pool *pool_open(void)
{
    arena memory = {0};
    range_pool *pool = ARENA_NEW(&memory, range_pool);
    pool->memory = memory;
    start_memo(pool, FIRST_MEMO_BITS);
    return pool;
}

void pool_close(range_pool *pool)
{
    arena memory = pool->memory;
    arena_release(&memory);
}

size_t pool_bytes(const range_pool *pool)
{
    return pool->memory.used;
}

/* A pool sees only one floating format of each width. */
static uint64_t type_key(int_type type)
{
    return (uint64_t)type.bits << 2 | (uint64_t)type_is_float(type) << 1 | type.is_signed;
}

static uint64_t hash_wide(uint64_t hash, u128 word)
{
    return hash_mix(hash, (uint64_t)word + 7 * (uint64_t)(word >> 64));
}

const range *pool_intern(range_pool *pool, const range *r)
{
    uint64_t hash =
        hash_wide(type_key(r->type) | (uint64_t)r->stride << 10, r->bits.zeros + 3 * r->bits.ones);
    for (unsigned i = 0; i < r->count; i++)
        hash = hash_wide(hash_wide(hash, r->part[i].first), r->part[i].last);
    const void *key = (const void *)(uintptr_t)hash;
    /* Nearly all ranges use one interval of their six, and memory is what a huge function costs. */
    size_t size = offsetof(range, part) + r->count * sizeof *r->part;
    for (uintptr_t rank = 0;; rank++) {
        const range *found = map_find(&pool->ranges, key, (const void *)rank);
        if (!found)
            return memcpy(map_add(&pool->ranges, &pool->memory, key, (const void *)rank, size), r, size);
        if (range_equal(found, r))
            return found;
    }
}

static const range *standard_set(range_pool *pool, const range **slot, range (*make)(int_type), int_type type)
{
    if (!*slot) {
        range made = make(type);
        *slot = pool_intern(pool, &made);
    }
    return *slot;
}

const range *pool_full(range_pool *pool, int_type type)
{
    return standard_set(pool, &pool->full[type_key(type)], range_full, type);
}

const range *pool_empty(range_pool *pool, int_type type)
{
    return standard_set(pool, &pool->empty[type_key(type)], range_empty, type);
}

const range *pool_nonzero(range_pool *pool, int_type type)
{
    return standard_set(pool, &pool->nonzero[type_key(type)], range_nonzero_of, type);
}

/* The slot for the key, with a null answer unless it is remembered. */
static inline memo *memo_for(range_pool *pool, memo_key key)
{
    uint64_t hash = key.word[0] * 0x9e3779b97f4a7c15U + key.word[1] * 0xc2b2ae3d27d4eb4fU +
                    key.word[2] * 0x165667b19e3779f9U + (key.word[3] + 5 * key.word[4]) * 0xd6e8feb86659fd93U;
    memo *slot = &pool->recent[hash >> (64 - pool->memo_bits)];
    uint64_t differs = 0;
    for (unsigned i = 0; i < 2 + MAX_OPERANDS; i++)
        differs |= slot->key.word[i] ^ key.word[i];
    if (differs)
        *slot = (memo){key, NULL};
    return slot;
}

static const range *answer(range_pool *pool, memo *slot, range r)
{
    slot->answer = pool_intern(pool, &r);
    /* A short compilation would spend more on clearing a large memo than it saves. */
    if (pool->memo_bits < LAST_MEMO_BITS && ++pool->misses >> (pool->memo_bits + 3))
        start_memo(pool, pool->memo_bits + 2);
    return slot->answer;
}

const range *pool_between(range_pool *pool, int_type type, number low, number high)
{
    if (type.bits > 64 || !number_fits(low, type) || !number_fits(high, type)) {
        range between = range_between(type, low, high);
        return pool_intern(pool, &between);
    }
    memo *slot = memo_for(
        pool, (memo_key){{ASK_BETWEEN | type_key(type) << 8, (uint64_t)low.low, (uint64_t)high.low}});
    if (slot->answer)
        return slot->answer;
    return answer(pool, slot,
                  number_equal(low, high) ? range_single(type, low) : range_between(type, low, high));
}

const range *pool_single(range_pool *pool, int_type type, number value)
{
    return pool_between(pool, type, value, value);
}

const range *pool_truth(range_pool *pool, int_type type, bool truth)
{
    return truth ? pool_nonzero(pool, type) : pool_single(pool, type, number_of(0));
}

const range *pool_join(range_pool *pool, const range *a, const range *b)
{
    if (a == b || range_is_empty(b))
        return a;
    if (range_is_empty(a))
        return b;
    memo *slot = memo_for(pool, (memo_key){{ASK_JOIN, (uintptr_t)a, (uintptr_t)b}});
    return slot->answer ? slot->answer : answer(pool, slot, range_join(a, b));
}

const range *pool_meet(range_pool *pool, const range *a, const range *b)
{
    const range *full = pool->full[type_key(a->type)];
    if (a == b || b == full)
        return a;
    if (a == full)
        return b;
    memo *slot = memo_for(pool, (memo_key){{ASK_MEET, (uintptr_t)a, (uintptr_t)b}});
    return slot->answer ? slot->answer : answer(pool, slot, range_meet(a, b));
}

static inline memo *memo_for_call(range_pool *pool, unsigned asked, const op_call *call, const range *result)
{
    operation op = call->op;
    uint64_t head = asked | (uint64_t)op.code << 8 | (uint64_t)op.wraps << 16 | (uint64_t)op.lenient << 17 |
                    type_key(op.type) << 24 | type_key(op.subject) << 40 | (uint64_t)op.floating << 56;
    return memo_for(pool, (memo_key){{head, (uintptr_t)call->operand[0], (uintptr_t)call->operand[1],
                                      (uintptr_t)call->operand[2], (uintptr_t)result}});
}

const range *pool_forward(range_pool *pool, const op_call *call)
{
    memo *slot = memo_for_call(pool, ASK_FORWARD, call, NULL);
    return slot->answer ? slot->answer : answer(pool, slot, op_forward(call));
}

const range *pool_forward_linked(range_pool *pool, const op_call *call, op_link link)
{
    if (link.order == ORDER_ANY && !link.modulus)
        return pool_forward(pool, call);
    memo *slot = memo_for_call(pool, ASK_LINKED + link.order, call, link.modulus);
    return slot->answer ? slot->answer : answer(pool, slot, op_forward_linked(call, link));
}

const range *pool_backward(range_pool *pool, const op_call *call, const range *result, unsigned operand)
{
    memo *slot = memo_for_call(pool, ASK_BACKWARD + operand, call, result);
    return slot->answer ? slot->answer : answer(pool, slot, op_backward(call, result, operand));
}
