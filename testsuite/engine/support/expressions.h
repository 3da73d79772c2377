/* The generator's state, and the random values that it computes at the end of its current block. */
#ifndef RVRP_TEST_EXPRESSIONS_H
#define RVRP_TEST_EXPRESSIONS_H

#include "mock-ir.h"
#include "sample.h"

#define ANY_OF(...) ((const int[]){__VA_ARGS__}[sample_below(sizeof((int[]){__VA_ARGS__}) / sizeof(int))])

enum { VARIABLES = 5, FLAG = VARIABLES - 1, SLOTS = VARIABLES + 3 };

typedef struct {
    ir_function *fn;
    ir_block block;
    ir_value slot[SLOTS];
    int_type type;
    bool signed_wraps, has_pointers;
    unsigned oddity;     /* in percent: how often an expression is other than a short sum */
    unsigned residues;   /* in percent: how often a test is of a residue */
    unsigned assignable; /* a bit for each variable that has a PHI in every enclosing loop */
    unsigned nesting;
    int fuel;
    ir_value base[3];    /* of its accesses; null if it has none */
    ir_function *callee; /* may be null */
    struct loop_scope *loop;
} writer;

static inline bool chance(unsigned percent)
{
    return sample_below(100) < percent;
}

static inline int_type type_of_value(ir_value v)
{
    return v->def.op.type;
}

int_type other_type(const writer *w);
ir_value constant(writer *w, int_type type);
ir_value emit(writer *w, operation op, ir_value first, ir_value second, ir_value third);
operation plain(const writer *w, op_code code, int_type type);
ir_value converted(writer *w, ir_value v, int_type type);
ir_value leaf(writer *w, int_type type);
ir_value arithmetic(writer *w, op_code code, ir_value first, ir_value second);
ir_value expression(writer *w, int_type type, unsigned depth);
op_code comparands(writer *w, unsigned depth, ir_value operand[2]);
ir_value truth(writer *w, unsigned depth);

#endif
