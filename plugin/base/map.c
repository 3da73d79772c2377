#include "base/map.h"

static void link_entry(map *m, map_entry *entry)
{
    map_entry **bucket = &m->buckets[map_bucket(m, entry->key, entry->subkey)];
    entry->next = *bucket;
    *bucket = entry;
}

static void grow(map *m, arena *a)
{
    map old = *m;
    m->bucket_bits = old.buckets ? old.bucket_bits + 2 : 7;
    m->buckets = ARENA_ARRAY(a, map_entry *, (size_t)1 << m->bucket_bits);
    for (size_t i = 0; old.buckets && i < (size_t)1 << old.bucket_bits; i++)
        for (map_entry *entry = old.buckets[i], *next; entry; entry = next) {
            next = entry->next;
            link_entry(m, entry);
        }
}

void *map_add(map *m, arena *a, const void *key, const void *subkey, size_t size)
{
    if (!m->buckets || m->count >> (m->bucket_bits - 1))
        grow(m, a);
    map_entry *entry = arena_allocate(a, sizeof *entry + size);
    entry->key = key;
    entry->subkey = subkey;
    link_entry(m, entry);
    m->count++;
    return entry->record;
}
