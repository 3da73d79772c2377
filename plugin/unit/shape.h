/* A variable's type as a tree. Its leaves are the variable's fields: all elements of an array share them. */
#ifndef RVRP_UNIT_SHAPE_H
#define RVRP_UNIT_SHAPE_H

#include "unit/address.h"
#include "host/program.h"

enum {
    /* Arrays and records within one another; a deeper part is not looked into. */
    MAX_SHAPE_DEPTH = MAX_INDEXES,
    /* Per variable; a record that would exceed it is not looked into. */
    MAX_FIELDS = 256,
};

typedef struct shape shape;

struct shape {
    ir_member member; /* the compiler's type in it lasts only for the analysis of the unit */
    ir_layout_info type;
    const shape *parent;
    shape *child; /* an array's element, or a record's members */
    unsigned child_count;
    unsigned first_field, field_count;
};

shape *shape_of(arena *memory, ir_layout type);

static inline bool shape_is_scalar(const shape *s)
{
    return s->type.kind == IR_TYPE_INTEGER || s->type.kind == IR_TYPE_POINTER;
}

/* An array, or a record of nothing else, as std::array is. */
static inline bool shape_is_sequence(const shape *s)
{
    while (s->type.kind == IR_TYPE_RECORD && s->child_count == 1 && s->child->member.bits == s->member.bits)
        s = s->child;
    return s->type.kind == IR_TYPE_ARRAY;
}

static inline uint64_t shape_length(const shape *array)
{
    return array->member.bits / array->child->member.bits;
}

const shape *shape_field(const shape *root, unsigned field);

/* The field in every element. */
selection shape_selection(const shape *field);

/* Such as "[].colour.red". */
const char *shape_path_text(arena *memory, const shape *part);

typedef struct {
    i128 position;  /* of the member, or what is added to the index */
    ir_value index; /* the array's own index, if one term is that */
} path_step;

/* A term that moves through one of the outermost arrays, but is not its index. */
typedef struct {
    ir_value value;
    unsigned depth;
    i128 step, bias; /* it moves by value * step - bias bits */
    bool may_wrap;   /* that, in bytes, is taken modulo the size of the address space */
} path_shift;

/* The way from a variable to what an access touches. */
typedef struct {
    const shape *part; /* the least that is certain to contain it */
    bool is_exact;     /* it touches all of the part */
    bool is_traceable; /* the steps and shifts say which element */
    unsigned depth, shift_count;
    path_step step[MAX_SHAPE_DEPTH];
    path_shift shift[MAX_INDEXES];
} path;

/* An access to an integer or pointer goes on into an aggregate of its own size. */
void shape_find(ranger *r, const shape *root, const address *target, bool is_scalar, path *out);

#endif
