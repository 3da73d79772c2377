/* base/ holds what knows nothing of ranges or programs. This is its memory, which is released all at once. A
   zeroed arena is an empty one. */
#ifndef RVRP_BASE_ARENA_H
#define RVRP_BASE_ARENA_H

#include <stddef.h>

/* This many bytes past the end of any allocation can be read. */
#define ARENA_SLACK 256

typedef struct {
    struct arena_chunk *chunks;
    char *next, *end;
    size_t used;
} arena;

/* Zeroed and aligned for any type. Ends the program if memory runs out, as the compiler itself does. */
void *arena_allocate(arena *a, size_t size);
void *arena_grow(arena *a, const void *items, size_t count, size_t item_size);
char *arena_format(arena *a, const char *format, ...) __attribute__((format(printf, 2, 3)));
void arena_release(arena *a);

#define ARENA_NEW(a, type) ((type *)arena_allocate(a, sizeof(type)))
#define ARENA_ARRAY(a, type, count) ((type *)arena_allocate(a, sizeof(type) * (count)))

/* A growing array in an arena. Pushing may move the items. */
#define LIST(type)                                                                                           \
    struct {                                                                                                 \
        type *item;                                                                                          \
        unsigned count, capacity;                                                                            \
    }

#define LIST_PUSH(a, list, value)                                                                            \
    do {                                                                                                     \
        if ((list).count == (list).capacity) {                                                               \
            (list).item = arena_grow(a, (list).item, (list).count, sizeof *(list).item);                     \
            (list).capacity = 2 * (list).count + 2;                                                          \
        }                                                                                                    \
        (list).item[(list).count] = (value);                                                                 \
        (list).count++;                                                                                      \
    } while (0)

#endif
