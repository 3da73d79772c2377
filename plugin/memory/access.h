/* Which offsets in its object a load or a store can start at, by the ranges of its indexes. */
#ifndef RVRP_MEMORY_ACCESS_H
#define RVRP_MEMORY_ACCESS_H

#include "host/aliasing.h"
#include "ranger/ranger.h"

/* Farther than any offset that can be read. */
#define NO_BOUND ((i128)1 << 50)

/* From `low` to `high`, `stride` apart. */
typedef struct {
    i128 low, high, stride;
    bool is_exact; /* else the address may wrap, and the bounds are those of the object or none */
} span;

static inline bool span_is_bounded(span offsets)
{
    return offsets.low > -NO_BOUND && offsets.high < NO_BOUND;
}

typedef struct {
    ir_site site; /* where there is a walker, as in the first round */
    span offsets;
    node *walker; /* a pointer that a loop moves through the object, or null */
    i128 walker_step;
} access;

/* These must not be asked in the middle of a query. */
span span_of(ranger *r, const ir_site *site, i128 walker_step, point at);
access access_of(ranger *r, const ir_site *site, point at);

/* The base that access_of gives a site with this one. */
ir_value object_behind(ranger *r, ir_value base, point at);

#endif
