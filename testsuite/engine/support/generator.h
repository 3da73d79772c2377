/* Seeded random functions. Most compare and step a few variables of one type, so that relations hold. */
#ifndef RVRP_TEST_GENERATOR_H
#define RVRP_TEST_GENERATOR_H

#include "mock-ir.h"

/* Fills an empty function and finishes it. Its main type has `bits` bits, at most 64. */
void generate_function(ir_function *fn, unsigned bits);

/* Whether some generated function has had the operation. */
bool was_generated(op_code code);

#endif
