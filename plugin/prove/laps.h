/* Refutes a supposition for each number of times that the sums in it, and in the facts, can have wrapped.

       if (first <= last && index - first <= last - first)      all unsigned
           check (first <= index);

   The check's opposite is supposed:         first - index - 1 >= 0
   If index - first has not wrapped:         index - first >= 0          which contradicts that
   If it has, the second test says:          last - index - 2^32 >= 0    which no two such values allow */
#ifndef RVRP_PROVE_LAPS_H
#define RVRP_PROVE_LAPS_H

#include "prove/solver.h"

/* Whether sum >= 0 is impossible, or sum == 0 if that is all that is supposed. The solver has tried it. */
bool refute_by_laps(solver *s, const linear *sum, bool is_equation);

#endif
