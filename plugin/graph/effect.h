/* What a call does, in terms of its arguments and of what the fields behind them held before it:

       int pop(struct stack *s)              way 1   if length == 0:  result 0
       {                                     way 2   if length != 0:  result 1, length becomes length - 1
           if (s->length == 0)
               return 0;
           s->length--;
           return 1;
       }

   Every call that returns has gone one of the ways. An effect outlasts the function that it was made from. */
#ifndef RVRP_GRAPH_EFFECT_H
#define RVRP_GRAPH_EFFECT_H

#include "base/map.h"
#include "host/aliasing.h"

enum {
    MAX_WAYS = 8,                 /* further merges are not told apart, and their PHIs are unknown */
    MAX_PLACES = 16,              /* further fields are unknown, before and after */
    MAX_WAY_STEPS = 32,           /* further values are unknown, and further conditions dropped */
    MAX_WAY_TESTS = 8,            /* those farthest from the return are dropped */
    NO_STEP = UINT8_MAX,          /* for a value of which nothing is known */
    SAME_AS_BEFORE = NO_STEP - 1, /* for a place that holds what it did */
};

typedef struct {
    ir_value symbol; /* if null, the field lies behind the parameter */
    unsigned parameter;
    ir_field field;
    bool is_read;    /* some way speaks of what it held */
    bool is_changed; /* on some way */
} effect_place;

typedef enum { STEP_UNKNOWN, STEP_ARGUMENT, STEP_PLACE, STEP_OPERATION } effect_step_kind;

/* One value on one way. */
typedef struct {
    uint8_t kind;                  /* a effect_step_kind */
    uint8_t operand[MAX_OPERANDS]; /* earlier steps; or in the first, which argument or place */
    bool is_pointer;
    operation op;
    const range *values; /* null if any */
} effect_step;

typedef struct {
    unsigned step_count, test_count;
    const effect_step *step;
    struct {
        uint8_t step;
        bool is_true;
    } test[MAX_WAY_TESTS];
    uint8_t result, after[MAX_PLACES];
} effect_way;

typedef struct {
    bool may_stop;   /* the ways may leave out calls that do not return */
    bool is_telling; /* its returning, or its result, can say something of what it was given */
    unsigned place_count, way_count;
    const effect_place *place;
    const effect_way *way;
} effect;

/* The effects of a unit's functions, by their ids. A zeroed store is an empty one. */
typedef struct effect_store {
    map by_function;
} effect_store;

#endif
