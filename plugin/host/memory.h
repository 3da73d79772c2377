/* How the engine reads memory operands and initialisers. The compiler's adapter implements it. Sizes and
   offsets are in bits. */
#ifndef RVRP_HOST_MEMORY_H
#define RVRP_HOST_MEMORY_H

#include "host/ir.h"

enum {
    BYTE_BITS = 8,
    MAX_INDEXES = 8, /* an access with more variable indexes is not followed */
    MAX_OBJECT_LOG =
        50, /* sizes in bits stay below 2^50, so that offsets cannot overflow; others are unknown */
};

/* An operand that stands for memory. */
typedef struct ir_reference_handle *ir_reference;

/* Adds (value - low) * step to a place. */
typedef struct {
    ir_value value;
    int64_t low;
    uint64_t step;
    uint64_t count;  /* of the elements in the array's type, or zero; the value need not keep to it */
    bool is_bounded; /* it does, since the source itself names this array */
    bool wraps;      /* the product is taken modulo the size of the address space */
} ir_index;

typedef struct {
    ir_value base; /* an IR_SYMBOL or a pointer */
    i128 offset;
    uint64_t bits; /* zero if unknown */
    unsigned index_count;
    ir_index index[MAX_INDEXES];
} ir_place;

ir_reference ir_loaded(ir_stmt load);

/* What the value is the address of, or null if it is not written as one. */
ir_reference ir_addressed(ir_value pointer);

/* False for automatic variables, reversed byte order, and arrays whose elements vary in size. */
bool ir_place_of(ir_reference reference, ir_place *out);

typedef struct {
    unsigned id;       /* a variable's own throughout the compilation; zero for a string */
    uint64_t bits;     /* zero if unknown */
    bool is_constant;  /* it holds its initial value in every program that this code can be part of */
    const char *bytes; /* of a string */
    size_t byte_count;
} ir_object;

/* False unless the IR_SYMBOL is a string or a variable in static storage. */
bool ir_object_of(ir_value symbol, ir_object *out);

typedef enum { IR_PIECE_NUMBER, IR_PIECE_BYTES, IR_PIECE_NONNULL, IR_PIECE_UNKNOWN } ir_piece_kind;

/* `count` adjacent items of `bits` each. They are alike, unless they are bytes. */
typedef struct {
    uint64_t offset, count, bits;
    ir_piece_kind kind;
    union {
        int64_t number; /* to be sign-extended or cut to `bits` */
        const char *bytes;
    } as;
} ir_piece;

/* Visits the object's initial value. What no piece covers is zero. */
typedef void ir_piece_visitor(void *context, const ir_piece *piece);
void ir_visit_initial(ir_value symbol, ir_piece_visitor *visit, void *context);

unsigned ir_pointer_bits(void);
bool ir_is_big_endian(void);

/* The offset of least magnitude that leads to the same address. */
static inline i128 ir_wrapped_offset(i128 offset)
{
    u128 space = (u128)BYTE_BITS << ir_pointer_bits();
    return (i128)(((u128)offset + space / 2) % space) - (i128)(space / 2);
}

/* Whether an access that is out of bounds has to be made: a sanitizer lets the program go on after it, or
   checks the access itself. */
bool ir_survives_bad_access(void);

#endif
