/* One copy of each range, so that equal sets are equal pointers, and a memory of recent operations on
   them. Every range passed in must come from the same pool. */
#ifndef RVRP_GRAPH_POOL_H
#define RVRP_GRAPH_POOL_H

#include "op/op.h"

typedef struct range_pool range_pool;

range_pool *pool_open(void);
void pool_close(range_pool *pool);
size_t pool_bytes(const range_pool *pool);

const range *pool_intern(range_pool *pool, const range *r);
const range *pool_full(range_pool *pool, int_type type);
const range *pool_empty(range_pool *pool, int_type type);
const range *pool_nonzero(range_pool *pool, int_type type);
const range *pool_single(range_pool *pool, int_type type, number value);
const range *pool_truth(range_pool *pool, int_type type, bool truth); /* nonzero, or zero */
const range *pool_between(range_pool *pool, int_type type, number low, number high);
const range *pool_join(range_pool *pool, const range *a, const range *b);
const range *pool_meet(range_pool *pool, const range *a, const range *b);
const range *pool_forward(range_pool *pool, const op_call *call);
const range *pool_forward_linked(range_pool *pool, const op_call *call, op_link link);
const range *pool_backward(range_pool *pool, const op_call *call, const range *result, unsigned operand);

#endif
