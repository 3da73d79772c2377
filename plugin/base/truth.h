/* A loop over both truth values, which a bool cannot count through by itself. */
#ifndef RVRP_BASE_TRUTH_H
#define RVRP_BASE_TRUTH_H

#include <stdbool.h>

#define FOR_EACH_TRUTH(name, first)                                                                          \
    for (bool name = (first), name##_left = true; name##_left;                                               \
         (name) = !(name), name##_left = (name) != (first))

#endif
