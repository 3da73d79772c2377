/* The generator's loads, stores and calls. */
#ifndef RVRP_TEST_ACCESSES_H
#define RVRP_TEST_ACCESSES_H

#include "expressions.h"

/* Chooses the few bases that the function's accesses will share. */
void choose_bases(writer *w);

/* Adds an access or a few. Returns a value that they have read, or null. */
ir_value write_access(writer *w);

#endif
