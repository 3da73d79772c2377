/* The rows whose result does not follow from their operand, against the C library and its standard. */
#include "support/reference.h"
#include "support/report.h"

#include <ctype.h>
#include <stdio.h>

static range result_of(op_code code, int_type type, const range *operand)
{
    op_call call = {{.code = code, .type = type}, {operand}};
    range result = op_forward(&call), solved = op_backward(&call, &result, 0);
    number member = range_min(operand), ignored;
    EXPECT(range_equal(&solved, operand), "the operand became %s", RANGE_TEXT(&solved));
    EXPECT(!op_evaluate(call.op, &member, &ignored), "op_evaluate claims to know the result");
    return result;
}

static void check_case_change(op_code code, int (*change)(int), int turkish_exception)
{
    int_type type = type_of(32, true);
    range any = range_full(type), all_results = result_of(code, type, &any);
    for (int c = EOF; c <= 255; c++) {
        range single = range_single(type, number_of(c)), got = result_of(code, type, &single);
        EXPECT(range_contains(&got, number_of(change(c))), "%s for %d", RANGE_TEXT(&got), c);
        if (c == turkish_exception)
            EXPECT(range_contains(&got, number_of(c)), "%s for %d, which may stay", RANGE_TEXT(&got), c);
        /* Some locale maps to every character that is not a changed ASCII letter. */
        EXPECT(range_contains(&all_results, number_of(c)) == (change(c) == c || c == turkish_exception),
               "%s is wrong about %d", RANGE_TEXT(&all_results), c);
    }
}

int main(void)
{
    for (op_code code = 0; code < OP_INTEGER_COUNT; code++) {
        if (reference_table[code].shape != SHAPE_LIBRARY)
            continue;
        test_begin("%s", reference_name(code));
        if (code == OP_TOUPPER)
            check_case_change(code, toupper, 'i');
        else if (code == OP_TOLOWER)
            check_case_change(code, tolower, 'I');
        test_end();
    }
    return test_exit_status();
}
