/* Seeded random loop nests: counters that rise, fall and stride, cursors, sums, and indexes made of them. */
#ifndef RVRP_TEST_NESTS_H
#define RVRP_TEST_NESTS_H

#include "mock-ir.h"

/* Fills an empty function and finishes it. Its main type has `bits` bits, at most 64. */
void generate_nest(ir_function *fn, unsigned bits);

#endif
