#include "base/arena.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* Most functions fit into one; more than a quarter of it gets a chunk of its own. */
    CHUNK_SIZE = 32 * 1024,
    ALIGNMENT = _Alignof(max_align_t),
};

struct arena_chunk {
    struct arena_chunk *next;
    max_align_t data[];
};

static char *add_chunk(arena *a, size_t size)
{
    struct arena_chunk *chunk = malloc(sizeof *chunk + size + ARENA_SLACK);
    if (!chunk) {
        fprintf(stderr, "rvrp: out of memory allocating %zu bytes\n", size);
        exit(EXIT_FAILURE);
    }
    chunk->next = a->chunks;
    a->chunks = chunk;
    a->used += size;
    return (char *)chunk->data;
}

void *arena_allocate(arena *a, size_t size)
{
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > CHUNK_SIZE / 4)
        return memset(add_chunk(a, size), 0, size);
    if (!a->next || size > (size_t)(a->end - a->next)) {
        a->next = add_chunk(a, CHUNK_SIZE);
        a->end = a->next + CHUNK_SIZE;
    }
    a->next += size;
    return memset(a->next - size, 0, size);
}

void *arena_grow(arena *a, const void *items, size_t count, size_t item_size)
{
    void *grown = arena_allocate(a, (2 * count + 2) * item_size);
    return count ? memcpy(grown, items, count * item_size) : grown;
}

char *arena_format(arena *a, const char *format, ...)
{
    va_list arguments, again;
    va_start(arguments, format);
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    char *text = arena_allocate(a, size);
    vsnprintf(text, size, format, again);
    va_end(again);
    va_end(arguments);
    return text;
}

void arena_release(arena *a)
{
    while (a->chunks) {
        struct arena_chunk *next = a->chunks->next;
        free(a->chunks);
        a->chunks = next;
    }
    *a = (arena){0};
}
