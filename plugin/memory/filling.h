/* Which elements of an array a loop has written. A counter fills upward if it only gains one after the
   element at it has been written; then all from its start up to it have been. Downward is the mirror. */
#ifndef RVRP_MEMORY_FILLING_H
#define RVRP_MEMORY_FILLING_H

#include "memory/access.h"

typedef struct {
    ranger *r;
    block *header;
    const ir_write *const *stores; /* of single elements of the array, within the loop */
    unsigned store_count;
} filling;

typedef struct {
    bool has_all;
    bool has_some; /* the element has been written if its offset is `from`, or beyond that */
    bool is_upward;
    i128 from;
} filled;

/* What the loop has written of the element that a later point reads. */
filled filling_covers(const filling *loop, const access *read, point at);

#endif
