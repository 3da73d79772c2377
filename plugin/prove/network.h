/* A test together with the operations that it is computed by, and the dominating tests of the same values.
   Ranges forget that two operands come from one value; a network does not.

       if (x & 1)                        x is an unsigned char
           check (x * x % 8 == 1);

   The check's opposite is supposed. Ranges allow it, as they take the two factors for any two odd numbers.
   But the network has one input, x, with 128 values, and none of them gives another remainder. */
#ifndef RVRP_PROVE_NETWORK_H
#define RVRP_PROVE_NETWORK_H

#include "ranger/ranger.h"

enum {
    MAX_CELLS = 40,         /* at most 64, for cell_set; an operation that finds no room is an input */
    MAX_INPUT_VALUES = 512, /* an input with more values is not tried one by one */
};

typedef uint64_t cell_set;

typedef struct {
    node *node;
    const range *values;
    uint8_t arity, operand[MAX_OPERANDS]; /* earlier cells; none in an input */
    bool is_choice;                       /* a PHI, read as a select on the branch that opens its diamond */
    bool is_conditional;                  /* computed in an arm of such a diamond, so perhaps not at all */
    bool is_fact;                         /* a dominating test, whose outcome is `values` */
} cell;

typedef struct {
    ranger *r;
    point at;
    unsigned count, goal;
    bool shares_values; /* some cell feeds two */
    cell cell[MAX_CELLS];
} network;

/* network.c: false if the network could show nothing that ranges do not. */
bool network_build(network *net, ranger *r, node *goal, point at);

/* Whether the goal cannot be in the range: by propagating that both ways, and then, if the inputs have few
   values between them, by trying all. */
bool network_refutes(const network *net, const range *supposed);

/* enumerate.c: values has a range per cell. */
bool network_has_no_solution(const network *net, const range *const *values);

#endif
