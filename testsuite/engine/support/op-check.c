#include "op-check.h"

#include "op/rules.h"
#include "report.h"
#include "sample.h"

/* The first outcome with an invalid operand, if there is one. */
static const outcome *find_invalid(const op_case *c)
{
    for (unsigned n = 0; n < c->count; n++)
        if (c->outcome[n]->status == INVALID_OPERAND)
            return c->outcome[n];
    return NULL;
}

static void check_validity(const op_case *c, const outcome *invalid)
{
    validity_rule *is_valid = op_table[c->call.op.code].is_valid;
    bool valid = !is_valid || is_valid(&c->call);
    if (invalid ? valid : !valid && c->is_complete)
        test_fail("is_valid gives %d: %s", valid, case_text(c, invalid));
}

static void check_results(const op_case *c, const range *got, const char *source)
{
    if (!is_well_formed(got, c->call.op.type))
        test_fail("%s gives a malformed range: %s", source, case_text(c, NULL));
    const outcome *least = NULL, *greatest = NULL;
    for (unsigned n = 0; n < c->count; n++) {
        const outcome *o = c->outcome[n];
        if (o->status != DEFINED)
            continue;
        EXPECT(range_contains(got, o->result), "%s gives %s: %s", source, RANGE_TEXT(got), case_text(c, o));
        least = !least || number_less(o->result, least->result) ? o : least;
        greatest = !greatest || number_less(greatest->result, o->result) ? o : greatest;
    }
    if (least && c->is_complete && op_table[c->call.op.code].flags & ROW_OPTIMAL && !test_has_failed())
        EXPECT(number_equal(range_min(got), least->result) && number_equal(range_max(got), greatest->result),
               "%s gives %s, but the results span [%s, %s]: %s", source, RANGE_TEXT(got),
               NUMBER_TEXT(least->result), NUMBER_TEXT(greatest->result), case_text(c, NULL));
}

static void check_forward(const op_case *c, const outcome *invalid)
{
    validity_rule *is_valid = op_table[c->call.op.code].is_valid;
    range driven = op_forward(&c->call);
    if (range_is_empty(&driven))
        test_fail("op_forward gives the empty set: %s", case_text(c, NULL));
    if (c->call.op.lenient && (invalid || !is_valid(&c->call))) {
        EXPECT(range_is_full(&driven), "op_forward gives %s: %s", RANGE_TEXT(&driven), case_text(c, invalid));
        return;
    }
    range ruled = op_table[c->call.op.code].forward(&c->call);
    check_results(c, &ruled, "the forward rule");
    if (!range_equal(&driven, &ruled))
        check_results(c, &driven, "op_forward");
}

static void check_backward(const op_case *c, const range *result, unsigned operand)
{
    const op_row *row = &op_table[c->call.op.code];
    const range *known = c->call.operand[operand];
    range driven = op_backward(&c->call, result, operand);
    range ruled = row->backward[operand] ? row->backward[operand](&c->call, result, operand) : *known;
    if (!is_well_formed(&driven, known->type) || !is_well_formed(&ruled, known->type))
        test_fail("solving for operand %u gives a malformed range: %s", operand, case_text(c, NULL));
    bool keeps_invalid = c->call.op.lenient || operand == row->arity - 1;
    for (unsigned n = 0; n < c->count; n++) {
        const outcome *o = c->outcome[n];
        bool gives_result = o->status == DEFINED && range_contains(result, o->result);
        if (gives_result)
            EXPECT(range_contains(&ruled, o->operand[operand]),
                   "the rule for operand %u gives %s from %s: %s", operand, RANGE_TEXT(&ruled),
                   RANGE_TEXT(result), case_text(c, o));
        if (gives_result || (o->status == INVALID_OPERAND && keeps_invalid))
            EXPECT(range_contains(&driven, o->operand[operand]),
                   "op_backward for operand %u gives %s from %s: %s", operand, RANGE_TEXT(&driven),
                   RANGE_TEXT(result), case_text(c, o));
    }
}

void check_rules(const op_case *c)
{
    const outcome *invalid = find_invalid(c);
    check_validity(c, invalid);
    check_forward(c, invalid);
    for (unsigned i = 0; i < c->result_count; i++)
        for (unsigned operand = 0; operand < op_arity(c->call.op.code); operand++)
            check_backward(c, c->result[i], operand);
}
