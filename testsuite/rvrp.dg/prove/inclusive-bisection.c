/* In the form that GCC 11 leaves, the proof takes more steps than the default budget. */
/* { dg-additional-options "-fplugin-arg-rvrp-budget=solver:5000" { target gcc11 } } */
#include "../test.h"

int next(void);

void inclusive_bisection(int size) {
    if (size < 1 || size > 1000000000) return;
    for (int low = 0, high = size - 1; low <= high;) {
        int middle = (unsigned)(low + high) >> 1;
        if (middle >= size) dead();
        if (middle + 1 >= size) live();
        if (next()) low = middle + 1;
        else high = middle - 1;
    }
}
