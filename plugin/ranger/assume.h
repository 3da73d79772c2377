/* For asking "what if": no answer of such a ranger may change the program. */
#ifndef RVRP_RANGER_ASSUME_H
#define RVRP_RANGER_ASSUME_H

#include "ranger/ranger.h"

/* Takes a made-up test that reads the name to be true from the test's own point on. Call it for each such
   name, before the first query. */
void ranger_assume(ranger *r, node *test, node *name);

#endif
