/* Turns conditions into the guard's steps: first the rehearsal that its loads need, then the limits of its
   letters, then the conditions, which those limits keep within 64 bits. */
#include "premise/state.h"

/* A guard that would wait for more loads is not built. */
enum { MAX_AWAITED = 31 };

static int_type word(void)
{
    return type_of(64, true);
}

static node *computed(region *g, const poly *p);

static node *computed_quotient(region *g, const letter *x)
{
    const poly *by = x->part[1];
    node *dividend = computed(g, x->part[0]), *divisor = computed(g, by);
    if (!by->count && by->constant > 0 && count_ones((u128)by->constant) == 1)
        return twin_binary(g, OP_SHIFT_RIGHT, dividend,
                           twin_constant(g, word(), trailing_zeros((u128)by->constant)));
    if (poly_bracket_by(by, letter_limits).low < 1)
        divisor = twin_binary(g, OP_MAX, divisor, twin_constant(g, word(), 1));
    return twin_binary(g, poly_bracket_by(x->part[0], letter_limits).low < 0 ? OP_DIV_FLOOR : OP_DIV,
                       dividend, divisor);
}

static node *computed_letter(region *g, const letter *x)
{
    if (x->notes->computed)
        return x->notes->computed;
    if (x->kind == LETTER_VALUE)
        return twin_converted(g, x->ahead, word());
    return x->notes->computed = x->kind == LETTER_QUOTIENT
                                    ? computed_quotient(g, x)
                                    : twin_binary(g, x->kind == LETTER_MIN ? OP_MIN : OP_MAX,
                                                  computed(g, x->part[0]), computed(g, x->part[1]));
}

static node *computed(region *g, const poly *p)
{
    node *total = twin_constant(g, word(), 0);
    for (int sign = 1; sign >= -1; sign -= 2)
        for (unsigned i = 0; i < p->count; i++) {
            const monomial *term = &p->term[i];
            if (sign * term->factor < 0)
                continue;
            node *product = computed_letter(g, term->letter[0]);
            for (unsigned j = 1; j < term->degree; j++)
                product = twin_binary(g, OP_MUL, product, computed_letter(g, term->letter[j]));
            product = twin_binary(g, OP_MUL, product, twin_constant(g, word(), sign * term->factor));
            total = twin_binary(g, sign > 0 ? OP_ADD : OP_SUB, total, product);
        }
    return twin_binary(g, OP_ADD, total, twin_constant(g, word(), p->constant));
}

static void add_test(region *g, op_code code, node *first, node *second, guard *out)
{
    guard_add_step(g, twin_binary(g, code, first, second), true, out);
}

void guard_add_step(region *g, node *test, bool truth, guard *out)
{
    for (unsigned i = 0; i < out->steps.count; i++)
        if (out->steps.item[i].test == test && out->steps.item[i].truth == truth)
            return;
    if (test->kind != IR_CONSTANT || range_contains_zero(test->recorded) == truth)
        LIST_PUSH(g->memory, out->steps, ((guard_step){test, truth}));
}

static void test_condition(region *g, const poly *p, guard *out)
{
    if (poly_bracket_by(p, letter_limits).low >= 0)
        return;
    if (!is_direct(p)) {
        add_test(g, OP_GE, computed(g, p), twin_constant(g, word(), 0), out);
        return;
    }
    unsigned greater = p->term[1].factor > 0;
    add_test(g, p->constant ? OP_GT : OP_GE, p->term[greater].letter[0]->ahead,
             p->term[!greater].letter[0]->ahead, out);
}

static void prepare_letters(region *g, const poly *p, guard *out)
{
    for (unsigned i = 0; i < p->count; i++)
        for (unsigned j = 0; j < p->term[i].degree; j++) {
            const letter *x = p->term[i].letter[j];
            if (x->node)
                rehearsal_prepare(g, x->node, true, out);
            for (unsigned side = 0; side < 2 && x->part[0]; side++)
                prepare_letters(g, x->part[side], out);
        }
}

static bool is_below_power(const letter *x)
{
    return x->ahead && x->notes->limit_bits && !x->notes->limited.low &&
           x->notes->limited.high == ((i128)1 << x->notes->limit_bits) - 1;
}

/* Values that are below one power of two are so together. */
static void test_powers(region *g, unsigned first, guard *out)
{
    unsigned bits = out->limited.item[first]->notes->limit_bits;
    node *all = NULL;
    for (unsigned i = 0; i < out->limited.count; i++) {
        const letter *x = out->limited.item[i];
        node *own = is_below_power(x) && x->notes->limit_bits == bits ? computed_letter(g, x) : NULL;
        all = own && all ? twin_binary(g, OP_OR, all, own) : own ? own : all;
    }
    add_test(g, OP_EQ, twin_binary(g, OP_SHIFT_RIGHT, all, twin_constant(g, word(), bits)),
             twin_constant(g, word(), 0), out);
}

static void test_limits(region *g, const letter *x, guard *out)
{
    bracket limited = x->notes->limited;
    int_type type = x->ahead->op.type, plain = type_of(type.bits, false);
    if (limited.low > x->values.low && limited.high < x->values.high)
        add_test(
            g, OP_LE,
            twin_binary(g, OP_SUB, twin_converted(g, x->ahead, plain), twin_constant(g, plain, limited.low)),
            twin_constant(g, plain, limited.high - limited.low), out);
    else if (limited.low > x->values.low)
        add_test(g, OP_GE, x->ahead, twin_constant(g, type, limited.low), out);
    else if (limited.high < x->values.high)
        add_test(g, OP_LE, x->ahead, twin_constant(g, type, limited.high), out);
}

/* The most rounds that the condition allows, if it falls as they grow. `is_exact` says that no more is asked.
 */
static const poly *rounds_by(region *g, const poly *p, bool *is_exact)
{
    const poly *slope, *rest;
    poly_split(g->memory, p, g->allowed, &slope, &rest);
    *is_exact = !slope->count && slope->constant < 0 && !poly_has(rest, g->allowed);
    if (poly_has(slope, g->allowed) || poly_has(rest, g->allowed) ||
        (slope->count ? slope->term[0].factor : slope->constant) >= 0)
        return NULL;
    const poly *most = poly_quotient(g, rest, poly_negate(g->memory, slope));
    if (most && is_computable(most))
        return most;
    *is_exact = false;
    return NULL;
}

/* The conditions that the count cannot make true are tested with it. */
static void count_rounds(region *g, guard *out)
{
    bracket limited = g->allowed->notes->limited;
    const poly *most = poly_constant(g->memory, limited.high);
    unsigned kept = 0;
    for (unsigned i = 0; i < out->conditions.count; i++) {
        bool is_exact;
        const poly *own = rounds_by(g, out->conditions.item[i], &is_exact);
        bool is_enough = own && !most->count && poly_bracket_by(own, letter_limits).high <= most->constant;
        const poly *both = is_enough ? own : poly_min(g, most, own);
        most = both ? both : most;
        if (!both || !is_exact)
            out->conditions.item[kept++] = out->conditions.item[i];
    }
    out->conditions.count = kept;
    out->allowed = most;
    out->rounds = g->allowed->notes->computed = computed(g, most);
    add_test(g, OP_GE, out->rounds, twin_constant(g, word(), limited.low), out);
}

static void find_reuses(region *g, guard *out)
{
    for (unsigned i = 0; i < g->steady_loads.count; i++) {
        node *load = g->steady_loads.item[i], *ahead = rehearsal_value(g, load);
        const premise *provided = NULL;
        if (rehearsal_has_loaded(g, ahead) && is_steady(g, load, &provided) && premise_is_met(g, provided))
            LIST_PUSH(g->memory, out->reuses, ((guard_reuse){load, ahead}));
    }
}

/* The guard may make a load once the loop has made any that is steady and at the same place. */
static bool find_waits(region *g, guard *out)
{
    node *awaited[MAX_AWAITED];
    unsigned count = 0, in_each_round = 0;
    for (unsigned i = 0; i < g->steady_loads.count; i++) {
        node *load = g->steady_loads.item[i], *ahead = rehearsal_value(g, load);
        const premise *provided = NULL;
        if (!rehearsal_has_loaded(g, ahead))
            continue;
        unsigned own = 0, at = 0;
        while (own < count && awaited[own] != ahead)
            own++;
        if (own == MAX_AWAITED)
            return false;
        count += own == count;
        awaited[own] = ahead;
        if (!is_steady(g, load, &provided) || !premise_is_met(g, provided))
            continue;
        in_each_round |= (unsigned)dominates(load->block, g->loop->latch->from) << own;
        while (at < out->waits.count && out->waits.item[at].block != load->block)
            at++;
        if (at == out->waits.count)
            LIST_PUSH(g->memory, out->waits, ((guard_wait){load->block}));
        out->waits.item[at].loads |= 1U << own;
    }
    out->awaited = (unsigned)low_mask(count) & ~in_each_round;
    return true;
}

bool guard_build(region *g, const wish *wishes, unsigned count, guard *out)
{
    *out = (guard){0};
    g->steps = 0;
    if (!conditions_gather(g, wishes, count, out))
        return false;
    for (unsigned i = 0; i < out->limited.count; i++)
        prepare_letters(g, poly_of_letter(g->memory, out->limited.item[i]), out);
    for (unsigned i = 0; i < out->conditions.count; i++)
        prepare_letters(g, out->conditions.item[i], out);
    for (unsigned i = 0; i < out->separations.count; i++)
        prepare_letters(g, separation_condition(g, out->separations.item[i]), out);
    for (unsigned i = 0; i < out->limited.count; i++)
        if (is_below_power(out->limited.item[i]))
            test_powers(g, i, out);
        else if (out->limited.item[i]->ahead)
            test_limits(g, out->limited.item[i], out);
    if (g->allowed)
        count_rounds(g, out);
    for (unsigned i = 0; i < out->conditions.count; i++)
        test_condition(g, out->conditions.item[i], out);
    for (unsigned i = 0; i < out->separations.count; i++)
        test_condition(g, separation_condition(g, out->separations.item[i]), out);
    find_reuses(g, out);
    if (g->shape == GUARD_WAITING && !find_waits(g, out))
        return false;
    for (unsigned i = 0; i < out->steps.count; i++)
        if (out->steps.item[i].test->kind == IR_CONSTANT)
            return false;
    return true;
}
