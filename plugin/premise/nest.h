/* The natural loops of a function, and how they nest. */
#ifndef RVRP_PREMISE_NEST_H
#define RVRP_PREMISE_NEST_H

#include "ranger/ranger.h"

/* A loop with more levels than this inside it lists no blocks, and is no region. */
enum { MAX_NEST_HEIGHT = 4 };

typedef struct nest_loop nest_loop;

struct nest_loop {
    block *header;
    arc *entry, *latch; /* null if there are several */
    nest_loop *parent;  /* of an outermost loop, the whole function */
    LIST(nest_loop *) children;
    LIST(block *) blocks; /* with those of its children, each after all that lead to it */
    unsigned depth, height;
    bool is_irregular; /* it, or a loop inside it, has no single entry and latch */
};

/* Whether taking the edge means that a run-time check has failed. */
typedef bool failure_test(const void *context, ir_edge edge);

typedef struct {
    ranger *r;
    nest_loop whole; /* the function as a loop of one round, without its entry block */
    map places;
    failure_test *is_failure;
    const void *context;
} nest;

/* The blocks are in reverse postorder. The nest lasts as long as the ranger. */
nest *nest_open(ranger *r, const ir_block *blocks, unsigned count, failure_test *is_failure,
                const void *context);

/* The innermost loop around the block; null for the function's entry. */
nest_loop *nest_loop_of(const nest *all, const block *b);

/* The block's position in reverse postorder, from 1. */
unsigned nest_order_of(const nest *all, const block *b);

bool nest_contains(const nest *all, const nest_loop *loop, const block *b);

typedef enum {
    WAY_PLAIN,   /* no condition decides it */
    WAY_CHOSEN,  /* both ways stay in the loop, or this one leaves it */
    WAY_STAYING, /* the other leaves the innermost loop */
    WAY_PASSING  /* the other is a check's failure */
} way_kind;

way_kind nest_way_kind(const nest *all, arc *way);

#endif
