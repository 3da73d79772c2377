/* Records in an arena, found by a pair of pointers. It has no order, so no result depends on addresses.
   A zeroed map is an empty one. */
#ifndef RVRP_BASE_MAP_H
#define RVRP_BASE_MAP_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct map_entry {
    const void *key, *subkey;
    struct map_entry *next;
    _Alignas(max_align_t) char record[];
} map_entry;

typedef struct {
    map_entry **buckets;
    unsigned count, bucket_bits;
} map;

static inline uint64_t hash_mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
    return hash ^ hash >> 32;
}

static inline uint64_t hash_text(const char *text)
{
    uint64_t hash = 0;
    while (*text)
        hash = hash_mix(hash, (unsigned char)*text++);
    return hash;
}

/* A number as a key. */
static inline const void *map_key(uint64_t word)
{
    return (const void *)(uintptr_t)word;
}

/* Keys that are near in memory tend to be looked up together, so they get buckets that are near too. */
static inline size_t map_bucket(const map *m, const void *key, const void *subkey)
{
    const uint64_t near = 0xff8, word = (uintptr_t)key;
    uint64_t far = ((word & ~near) + 31 * (uint64_t)(uintptr_t)subkey) * 0x9e3779b97f4a7c15U;
    return ((far >> 32) + (word & near) / sizeof(void *)) & (((size_t)1 << m->bucket_bits) - 1);
}

static inline void *map_find(const map *m, const void *key, const void *subkey)
{
    if (m->count)
        for (map_entry *entry = m->buckets[map_bucket(m, key, subkey)]; entry; entry = entry->next)
            if (entry->key == key && entry->subkey == subkey)
                return entry->record;
    return NULL;
}

/* A zeroed record for a key that is not in the map. Records never move. */
void *map_add(map *m, arena *a, const void *key, const void *subkey, size_t size);

static inline void *map_get(map *m, arena *a, const void *key, const void *subkey, size_t size)
{
    void *record = map_find(m, key, subkey);
    return record ? record : map_add(m, a, key, subkey, size);
}

#endif
