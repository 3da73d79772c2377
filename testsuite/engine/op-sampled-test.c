/* Every row on seeded sets with holes, known bits and strides, at up to 128 bits. */
#include "support/op-check.h"
#include "support/report.h"

enum { CASES_PER_ROW = 2000 };

int main(void)
{
    for (op_code code = 0; code < OP_INTEGER_COUNT; code++) {
        if (reference_table[code].shape == SHAPE_LIBRARY)
            continue;
        test_begin("%s on sampled sets", reference_name(code));
        for_each_sampled_case(code, CASES_PER_ROW * test_effort(), MAX_BITS, check_rules);
        test_end();
    }
    return test_exit_status();
}
