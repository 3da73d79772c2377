/* What is left of the C++ library's accessors once they are inlined, by their public names. */
#ifndef RVRP_SUGGEST_IDIOM_H
#define RVRP_SUGGEST_IDIOM_H

#include "ranger/ranger.h"

/* ir_source_name, or ir_entry_name. */
typedef const char *namer(ir_function *fn, ir_value value, arena *memory);

/* Such as "s.size()" for "s._M_string_length". Null if the value has no name. */
const char *idiom_name(ranger *r, const node *n, namer *name_of);

/* A value that is a multiple of a container's size. */
typedef struct {
    const char *owner; /* such as "v." or "p->"; null if the value is no such multiple */
    uint64_t unit;
} container_size;

container_size idiom_size(ranger *r, node *n, namer *name_of);

/* The owner of a container whose begin() or end() the value is, or null. */
const char *idiom_owner_of_end(ranger *r, const node *n);

/* The owner of a container that is empty exactly if the two sides of this `==` or `!=` are equal, or null. */
const char *idiom_emptiness(ranger *r, node *test, namer *name_of);

#endif
