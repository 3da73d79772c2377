/* Every row against brute force, over all intervals of the smallest types. */
#include "support/op-check.h"
#include "support/report.h"

/* Enough for every result interval at 2 bits. An effort of 16 reaches that at 3 bits, and 840 at 4. */
enum { RESULT_BUDGET = 3000 };

int main(void)
{
    for (op_code code = 0; code < OP_INTEGER_COUNT; code++) {
        /* No type this small has bytes, and library functions have a test of their own. */
        if (reference_table[code].shape == SHAPE_BYTES || reference_table[code].shape == SHAPE_LIBRARY)
            continue;
        test_begin("%s on all small intervals", reference_name(code));
        for_each_small_case(code, RESULT_BUDGET * test_effort(), check_rules);
        test_end();
    }
    return test_exit_status();
}
