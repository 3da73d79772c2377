/* Finds where the element that a load reads can have got its value.

       for (i = 0; i < n; i++)          every round writes a[i], so all below i are written
           a[i] = key[i] % 13;
       ... a[j]                         if 0 <= j < i is proved, it is one of those remainders

   An element that may never have been written is unknown. */
#ifndef RVRP_MEMORY_ARRAYS_H
#define RVRP_MEMORY_ARRAYS_H

#include "graph/locations.h"
#include "ranger/ranger.h"

typedef struct {
    ir_value base;
    LIST(const ir_write *) stores; /* of values */
    const range *constants;        /* from fills and from copies of constants */
} element_sources;

/* Null unless every path to the load has given the element one of these. It looks at `steps` writes at most.
   The ranger must have a prover, and must not be in the middle of a query. */
const element_sources *array_sources(ranger *r, locations *all, const node *load, unsigned steps);

#endif
