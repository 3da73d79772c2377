/* Seeded random functions. Most compare and step a few variables of one type, so that relations hold. */
#ifndef RVRP_TEST_GENERATOR_H
#define RVRP_TEST_GENERATOR_H

#include "mock-ir.h"

/* Fills an empty function and finishes it. Its main type has `bits` bits, at most 64. */
void generate_function(ir_function *fn, unsigned bits);

/* The same with loads and stores, and with calls of `callee`, which it fills too. It has 4 bits or more. */
void generate_with_memory(ir_function *fn, ir_function *callee, unsigned bits);

/* Whether some generated function has had the operation. */
bool was_generated(op_code code);

#endif
