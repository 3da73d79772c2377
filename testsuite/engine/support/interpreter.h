/* Runs a mock function. Operations are those of op_evaluate, which other tests compare with a reference. */
#ifndef RVRP_TEST_INTERPRETER_H
#define RVRP_TEST_INTERPRETER_H

#include "mock-memory.h"

typedef enum { PLACE_ENTRY, PLACE_BEFORE, PLACE_AFTER, PLACE_EXIT, PLACE_EDGE, PLACE_KINDS } place_kind;

/* Somewhere that a run can pass. A block's entry is after its PHIs. */
typedef struct {
    place_kind kind;
    ir_block block;
    ir_stmt stmt;
    ir_edge edge;
} place;

typedef struct machine machine;

struct machine {
    ir_function *fn;
    bool keeps_overflow_checks; /* otherwise they have been dropped, as the compiler may do */
    number *value, *arriving;   /* by a value's number */
    /* If so, an overflow is undefined only once its result decides something: the compiler has computed it
       ahead of its guard. Until then the result is spoilt, and so is what is computed from it. */
    bool hoists_overflow;
    bool *is_spoilt;  /* by a value's number */
    unsigned *rounds; /* by a block's number: back edges taken since it was last entered */
    void (*watch)(machine *m, unsigned place_index);
    void *context;
    u128 (*cell)[BANK_CELLS];           /* by bank */
    machine *callee;                    /* null if the function calls none; it shares the cells */
    unsigned place_count, *first_place; /* of each block */
    bool *is_watched;                   /* by place_index */
};

void machine_open(machine *m, ir_function *fn);
void machine_link(machine *m, ir_function *callee);
unsigned place_index(const machine *m, place where);

/* Runs on all inputs if there are few, and on samples if not. A run ends at undefined behaviour, at a check
   that stops it, or when it is too long. What it did until then counts. */
void machine_run_all(machine *m, uint64_t seed);

#endif
