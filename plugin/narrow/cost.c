/* Which of the steps that can be narrowed are. */
#include "narrow/narrow.h"

/* In simple instructions. */
enum {
    CALL_COST = 8,      /* around the library routine that divides more than a word */
    SIGN_FIX_COST = 2,  /* rounding a signed quotient toward zero */
    CARRY_FIX_COST = 3, /* where the reciprocal of a constant needs one bit more than the type has */
    HARD_LANE_GAIN = 3, /* saved by narrowing what vectors do badly; a sum saves 1 */
};

/* Whether the reciprocal of the divisor needs a bit more than the unsigned type has. */
static bool needs_carry_fix(u128 divisor, unsigned bits)
{
    if (divisor % 2 == 0 || divisor < 3 || bit_length(divisor) >= bits)
        return false;
    unsigned shift = bit_length(divisor) - 1;
    u128 excess = divisor - ((u128)1 << (bits + shift)) % divisor;
    return excess > (u128)1 << shift;
}

/* A constant divisor becomes a multiplication or a shift, unless size comes first. */
static unsigned division_cost(const narrowing *all, const step *s, int_type type)
{
    unsigned unit = all->target.instruction_cost, word = all->target.word_bits;
    const node *divisor = s->input[1];
    if (type.bits > word)
        return (host_cost(OP_DIV, type_of(word, false)) + CALL_COST * unit) * (type.bits / word) +
               type.is_signed * SIGN_FIX_COST * unit;
    if (divisor->kind != IR_CONSTANT || !all->target.wants_speed)
        return host_cost(OP_DIV, type) + type.is_signed;
    u128 size = number_abs(range_min(divisor->recorded)).low;
    unsigned fixes = type.is_signed ? SIGN_FIX_COST : CARRY_FIX_COST * needs_carry_fix(size, type.bits);
    return (count_ones(size) == 1 ? unit : host_cost(OP_MUL, type)) + fixes * unit;
}

bool narrow_division_pays(const narrowing *all, const step *s, int_type type)
{
    /* An exact division is a shift and a short multiplication, and trip counts are made of it. */
    if (node_is(s->subject, OP_DIV_EXACT) && s->input[1]->kind == IR_CONSTANT &&
        s->wide.bits <= all->target.word_bits)
        return false;
    bool gains_lanes = s->vector_loop && s->input[1]->kind == IR_CONSTANT && type.bits < s->wide.bits;
    unsigned extension = type.is_signed ? all->target.instruction_cost : 0;
    return gains_lanes || division_cost(all, s, type) + extension < division_cost(all, s, s->wide);
}

/* These were judged when their type was found. */
static bool pays_alone(const step *s)
{
    return s->kind == STEP_DIVISION || s->kind == STEP_TO_FLOAT;
}

static step *chain_of(step *s)
{
    for (; s->chain != s; s = s->chain)
        s->chain = s->chain->chain;
    return s;
}

/* Vector units often cannot multiply or compare their widest lanes at all. */
static int operation_gain(const narrowing *all, const step *s)
{
    const node *n = s->subject;
    unsigned word = all->target.word_bits;
    if (s->wide.bits > word && node_is(n, OP_MUL))
        return 1 + (int)(host_cost(OP_MUL, type_of(word, false)) / all->target.instruction_cost);
    bool is_hard = node_is(n, OP_MUL) || (s->kind != STEP_MODULAR && !node_is(n, OP_SHIFT_RIGHT));
    return is_hard ? HARD_LANE_GAIN : 1;
}

/* In simple instructions: what the step saves, less the conversions that it needs. */
static int step_gain(const narrowing *all, const step *s)
{
    bool is_read_wide = s->demand > s->narrow.bits;
    if (s->kind == STEP_CAST)
        return s->input[0]->op.type.bits <= s->narrow.bits;
    int gain = operation_gain(all, s) - is_read_wide;
    /* Taking the low word is free, but packing lanes is not. */
    for (unsigned i = 0; s->wide.bits <= all->target.word_bits && i < s->input_count; i++) {
        const step *input = step_of(all, s->input[i]->value);
        gain -= s->input[i]->is_name && dominates(s->vector_loop, s->input[i]->block) &&
                !(input && step_is_narrower(input));
    }
    return gain;
}

static bool is_in_chain(const step *s)
{
    return s && step_is_narrower(s) && !pays_alone(s);
}

static void weigh_chains(narrowing *all)
{
    for (unsigned i = 0; i < all->steps.count; i++) {
        step *s = all->steps.item[i];
        for (unsigned n = 0; is_in_chain(s) && n < s->input_count; n++) {
            step *input = step_of(all, s->input[n]->value);
            if (is_in_chain(input))
                chain_of(s)->chain = chain_of(input);
        }
    }
    for (unsigned i = 0; i < all->steps.count; i++)
        if (is_in_chain(all->steps.item[i]))
            chain_of(all->steps.item[i])->gain += step_gain(all, all->steps.item[i]);
}

void narrow_choose(narrowing *all)
{
    if (!all->is_aggressive)
        weigh_chains(all);
    for (unsigned i = 0; i < all->steps.count; i++) {
        step *s = all->steps.item[i];
        s->is_chosen = s->kind != STEP_CAST && !type_equal(s->narrow, s->wide) &&
                       (all->is_aggressive || pays_alone(s) || chain_of(s)->gain > 0);
    }
}
