/* What the table says besides ranges: linear forms, facts, cases, orders and whether a result fits. */
#include "op/rules.h"
#include "support/op-cases.h"
#include "support/report.h"

enum { RESULT_BUDGET = 3000, CASES_PER_ROW = 1000, RELATION_BITS = 64 };

typedef struct {
    int sign;
    u128 low_bits;
} term_value;

static int sign_by_gmp(const i128 *coefficients, const number *values, unsigned count)
{
    mpz_t sum, coefficient, value;
    mpz_inits(sum, coefficient, value, NULL);
    for (unsigned i = 0; i < count; i++) {
        big_from_number(coefficient, number_of(coefficients[i]));
        big_from_number(value, values[i]);
        mpz_addmul(sum, coefficient, value);
    }
    int sign = mpz_sgn(sum);
    mpz_clears(sum, coefficient, value, NULL);
    return sign;
}

/* The term over mathematical integers, so that a coefficient that overflowed shows. */
static term_value value_of(const op_term *term, const outcome *o)
{
    i128 coefficients[] = {term->result, term->constant, term->operand[0], term->operand[1],
                           term->operand[2]};
    number values[] = {o->result, number_of(1), o->operand[0], o->operand[1], o->operand[2]};
    i128 sum = 0;
    bool overflow = false;
    for (unsigned i = 0; i < 2 + MAX_OPERANDS; i++) {
        i128 product;
        if (!coefficients[i])
            continue;
        overflow |= __builtin_mul_overflow(coefficients[i], (i128)values[i].low, &product);
        overflow |= __builtin_add_overflow(sum, product, &sum);
    }
    return (term_value){
        overflow ? sign_by_gmp(coefficients, values, 2 + MAX_OPERANDS) : (sum > 0) - (sum < 0), (u128)sum};
}

static term_value excess_over_result(op_term term, const outcome *o)
{
    term.result--;
    return value_of(&term, o);
}

static bool gives_anything(const op_case *c, const outcome *o)
{
    return o->status == INVALID_OPERAND && c->call.op.lenient;
}

static void check_linear(const op_case *c)
{
    op_term sum;
    if (!op_linear(&c->call, &sum))
        return;
    for (unsigned n = 0; n < c->count; n++) {
        const outcome *o = c->outcome[n];
        if (o->status != DEFINED && !gives_anything(c, o))
            continue;
        term_value excess = excess_over_result(sum, o);
        bool equal = op_wraps(c->call.op) ? !(excess.low_bits & type_mask(c->call.op.type)) : !excess.sign;
        EXPECT(equal && o->status == DEFINED, "op_linear is wrong: %s", case_text(c, o));
    }
}

static bool some_case_holds(const op_case *c, const op_relations *relations, const outcome *o)
{
    if (c->call.op.code == OP_SELECT)
        return relations->case_count == 2 &&
               !excess_over_result(relations->cases[number_is_zero(o->operand[0])], o).sign;
    for (unsigned i = 0; i < relations->case_count; i++)
        if (!excess_over_result(relations->cases[i], o).sign)
            return true;
    return false;
}

static void check_facts(const op_case *c, const range *result)
{
    op_relations relations;
    op_relate(&c->call, result, &relations);
    if (relations.count > MAX_OP_FACTS || relations.case_count > 2)
        test_fail("too many relations: %s", case_text(c, NULL));
    for (unsigned n = 0; n < c->count && relations.count + relations.case_count && !test_has_failed(); n++) {
        const outcome *o = c->outcome[n];
        if (gives_anything(c, o))
            test_fail("relations for a result that can be anything: %s", case_text(c, o));
        if (o->status != DEFINED || !range_contains(result, o->result))
            continue;
        for (unsigned i = 0; i < relations.count; i++)
            EXPECT(value_of(&relations.fact[i], o).sign >= 0, "fact %u is false for %s: %s", i,
                   RANGE_TEXT(result), case_text(c, o));
        if (relations.case_count)
            EXPECT(some_case_holds(c, &relations, o), "no case holds: %s", case_text(c, o));
    }
}

static void check_relations(const op_case *c)
{
    range any = range_full(c->call.op.type);
    check_facts(c, &any);
    for (unsigned i = 0; i < c->result_count; i++)
        check_facts(c, c->result[i]);
}

static void check_silent_when_wide(const op_case *c)
{
    bool wide = c->call.op.type.bits > RELATION_BITS;
    for (unsigned i = 0; i < op_arity(c->call.op.code); i++)
        wide |= c->call.operand[i]->type.bits > RELATION_BITS;
    op_term sum;
    op_relations relations;
    op_relate(&c->call, c->result[0], &relations);
    if (wide)
        EXPECT(!op_linear(&c->call, &sum) && !relations.count && !relations.case_count, "%s",
               case_text(c, NULL));
}

static void check_never_claims_to_fit_wrongly(const op_case *c)
{
    bool claimed = op_always_fits(&c->call);
    for (unsigned n = 0; n < c->count; n++)
        EXPECT(!claimed || c->outcome[n]->fits, "does not fit: %s", case_text(c, c->outcome[n]));
}

static void check_always_fits(const op_case *c)
{
    bool fits = true;
    for (unsigned n = 0; n < c->count; n++)
        fits &= c->outcome[n]->fits;
    bool claimed = op_always_fits(&c->call);
    EXPECT(claimed == fits || (fits && !c->is_complete), "gives %d: %s", claimed, case_text(c, NULL));
}

static void check_orders(const op_case *c)
{
    ordering seen = 0, claimed = op_possible_orders(c->call.operand[0], c->call.operand[1]);
    for (unsigned n = 0; n < c->count; n++) {
        const outcome *o = c->outcome[n];
        seen |= number_equal(o->operand[0], o->operand[1]) ? ORDER_EQ
                : number_is_zero(o->result)                ? ORDER_GT
                                                           : ORDER_LT;
    }
    EXPECT(c->is_complete ? claimed == seen : !(seen & ~claimed), "gives %u for %u: %s", claimed, seen,
           case_text(c, NULL));
    EXPECT(op_possible_orders(c->call.operand[1], c->call.operand[0]) == ordering_swapped(claimed),
           "is not symmetric: %s", case_text(c, NULL));
}

/* What the three predicates should say of a row, going by what it has done. */
static struct {
    bool is_linear, has_cases, is_evaluated;
} shown[OP_INTEGER_COUNT];

static void note_abilities(const op_case *c)
{
    op_code code = c->call.op.code;
    op_term sum;
    op_relations relations;
    number result;
    range any = range_full(c->call.op.type);
    op_relate(&c->call, &any, &relations);
    shown[code].is_linear |= op_linear(&c->call, &sum);
    shown[code].has_cases |= relations.case_count > 0;
    shown[code].is_evaluated |= c->count && op_evaluate(c->call.op, c->outcome[0]->operand, &result);
}

static void test_predicates(void)
{
    test_begin("op_may_be_linear, op_has_cases and op_can_be_evaluated");
    for (op_code code = 0; code < OP_INTEGER_COUNT; code++) {
        if (reference_table[code].shape != SHAPE_LIBRARY)
            for_each_sampled_case(code, CASES_PER_ROW / 10, RELATION_BITS, note_abilities);
        EXPECT(op_may_be_linear(code) == shown[code].is_linear &&
                   op_has_cases(code) == shown[code].has_cases &&
                   op_can_be_evaluated(code) == shown[code].is_evaluated,
               "%s", reference_name(code));
    }
    test_end();
}

static void run(const char *what, op_code code, unsigned max_bits, case_check *check)
{
    test_begin("%s of %s", what, reference_name(code));
    for_each_small_case(code, check == check_relations ? RESULT_BUDGET * test_effort() : 0, check);
    for_each_sampled_case(code, CASES_PER_ROW * test_effort(), max_bits, check);
    test_end();
}

static void run_on_all_rows(const char *name, case_check *check)
{
    test_begin("%s", name);
    for (op_code code = 0; code < OP_INTEGER_COUNT; code++)
        if (reference_table[code].shape != SHAPE_LIBRARY)
            for_each_sampled_case(code, CASES_PER_ROW / 10, MAX_BITS, check);
    test_end();
}

static void test_comparison_codes(void)
{
    test_begin("op_comparison and op_ordering");
    for (ordering order = 1; order < ORDER_ANY; order++)
        for (int sign = -1; sign <= 1; sign++) {
            outcome o = {.operand = {number_of(sign), number_of(0)}};
            reference_evaluate((operation){.code = op_comparison(order), .type = {1, false}}, &o);
            bool accepted = order & (sign < 0 ? ORDER_LT : sign ? ORDER_GT : ORDER_EQ);
            EXPECT(o.result.low == accepted && op_ordering(op_comparison(order)) == order, "ordering %u",
                   order);
        }
    test_end();
}

int main(void)
{
    static const op_code fitting[] = {OP_CONVERT,      OP_ADD,         OP_SUB,
                                      OP_MUL,          OP_WIDEN_MUL,   OP_NEGATE,
                                      OP_POINTER_PLUS, OP_OBJECT_PLUS, OP_POINTER_DIFF};
    for (op_code code = 0; code < OP_INTEGER_COUNT; code++) {
        if (op_table[code].linear)
            run("op_linear", code, RELATION_BITS, check_linear);
        if (op_table[code].relate)
            run("op_relate", code, RELATION_BITS, check_relations);
    }
    for (unsigned i = 0; i < sizeof fitting / sizeof *fitting; i++)
        run("op_always_fits", fitting[i], MAX_BITS, check_always_fits);
    run("op_possible_orders", OP_LT, MAX_BITS, check_orders);
    run_on_all_rows("op_always_fits is sound for every row", check_never_claims_to_fit_wrongly);
    run_on_all_rows("no relations above 64 bits", check_silent_when_wide);
    test_comparison_codes();
    test_predicates();
    return test_exit_status();
}
