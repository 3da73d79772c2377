/* How the engine follows a function's memory from one write to the next. The compiler's adapter implements
   it, with the compiler's own virtual operands and alias oracle. Offsets, steps and sizes are in bits. */
#ifndef RVRP_HOST_ALIASING_H
#define RVRP_HOST_ALIASING_H

#include "base/arena.h"
#include "host/ir.h"

/* An address with more variable parts is based on the pointer that holds some of them, or is not read. */
enum { SITE_INDEXES = 2 };

/* The bits at base + offset + the sum of index[i] * step[i], modulo the size of the address space. */
typedef struct {
    ir_value base;                /* an IR_SYMBOL or a name; null if the address could not be read */
    ir_value index[SITE_INDEXES]; /* integer names; the unused ones are null and come last */
    int64_t step[SITE_INDEXES];
    int64_t offset, bits;
} ir_site;

/* The state of all memory. Each write, and each merge of paths with different ones, makes a new one. */
typedef struct ir_version_handle *ir_version;

/* False if control can arrive from anywhere, as after setjmp. Then nothing else here may be asked. */
bool ir_has_versions(ir_function *fn);

/* The version that the statement starts from; null if it touches no memory. */
ir_version ir_version_before(ir_stmt stmt);

/* The version that it makes; null if it writes no memory. */
ir_version ir_version_after(ir_stmt stmt);

/* The version at the return that ends the block. */
ir_version ir_version_returned(ir_block block);

typedef enum {
    IR_WRITE_NOTHING, /* the version that the function starts with */
    IR_WRITE_MERGE,
    IR_WRITE_VALUE, /* the target gets `value` */
    IR_WRITE_COPY,  /* it gets what `source` held */
    IR_WRITE_FILL,  /* each of its bytes gets `fill` */
    IR_WRITE_CALL,  /* it returns to the next statement or never, and no result goes to memory */
    IR_WRITE_OTHER,
} ir_write_kind;

typedef struct {
    ir_write_kind kind;
    ir_block block;
    ir_stmt stmt;
    ir_version previous;
    ir_site target, source; /* if there is a target, nothing else is written */
    ir_value value;
    uint8_t fill;
} ir_write;

void ir_write_of(ir_function *fn, ir_version version, ir_write *out);
ir_version ir_merged_version(ir_stmt merge, unsigned index);

/* What type an access takes memory to have. Class zero may alias any other. */
typedef int ir_alias_class;

/* False unless the statement is a plain load of an integer or pointer: not volatile, and not atomic. */
bool ir_load_site(ir_stmt stmt, ir_site *out);

/* Where a pointer points, with no size. */
bool ir_pointed_site(ir_value pointer, ir_site *out);

/* The class of a load, or of the target of an IR_WRITE_VALUE. */
ir_alias_class ir_access_class(ir_stmt stmt);

/* A later read, as the oracle is asked about it. The names in its address must keep their values from the
   write to the read. */
typedef struct ir_probe_handle *ir_probe;

ir_probe ir_probe_load(ir_function *fn, ir_stmt load, arena *memory);

/* Whether the oracle can tell no difference between two loads. */
bool ir_loads_are_alike(ir_stmt a, ir_stmt b);

/* A read at an offset from a pointer or a symbol, of which only the class is known. Zero bits: any more.
   With no base, it may be of anything that a pointer can reach. */
ir_probe ir_probe_at(ir_value base, int64_t offset, int64_t bits, ir_alias_class known, arena *memory);

/* Whether the oracle goes by a promise such as `restrict`, which binds only the accesses that are made while
   the function runs. */
bool ir_has_exclusive_pointers(ir_function *fn);

/* Whether the write can change what a valid read would find. */
bool ir_may_change(ir_function *fn, ir_stmt write, ir_probe probe);

bool ir_is_call(ir_stmt stmt);

/* Whether the statement gives a block of memory back, as `free` does. */
bool ir_is_release(ir_stmt stmt);

/* Whether its result points to a new block of zeros, as that of `calloc` does. */
bool ir_gives_zeroed_block(ir_stmt stmt);

/* Whether the IR_SYMBOL means the same object in every function. */
bool ir_is_static(ir_value symbol);

typedef struct {
    int64_t offset, bits;
    int_type type;
    bool is_pointer;
    ir_alias_class alias_class;
} ir_field;

/* The first integer and pointer fields of the record that the pointer is declared to point to. */
unsigned ir_fields_behind(ir_value pointer, ir_field *fields, unsigned capacity);

/* Whether a function that is still to be compiled may be certain to run this one's body. */
bool ir_has_later_callers(ir_function *fn);

/* Whether the call passes and takes what the prototype of the function that it runs says, and the
   caller goes on only if it returns. */
bool ir_call_is_regular(ir_stmt call);

#endif
