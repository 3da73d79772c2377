/* Text for premises, in the source's names. It lasts as long as the ranger. */
#ifndef RVRP_EXPLAIN_GUARDS_H
#define RVRP_EXPLAIN_GUARDS_H

#include "premise/region.h"

const char *describe_poly(ranger *r, const poly *p);

/* That the polynomial is at least zero, as in "n <= a.size()". */
const char *describe_condition(ranger *r, const poly *p);

/* Empty if the guard asks for nothing. */
const char *describe_guard(ranger *r, const guard *tested);

#endif
