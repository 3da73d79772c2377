/* The least type that each kind of step can be done in. */
#include "narrow/narrow.h"

static unsigned least_bits(const narrowing *all, const step *s)
{
    unsigned word = all->target.word_bits;
    if (all->is_aggressive)
        return 8;
    bool gains_within_word = s->vector_loop || s->kind == STEP_DIVISION || s->kind == STEP_TO_FLOAT;
    return gains_within_word && word > PLAIN_BITS ? PLAIN_BITS : word;
}

static const range *input_range(const narrowing *all, const step *s, unsigned index)
{
    return range_at(all->p->r, s->input[index], s->at);
}

static bool inputs_fit(const narrowing *all, const step *s, int_type type)
{
    for (unsigned i = 0; i < s->input_count; i++)
        if (!range_fits(input_range(all, s, i), type))
            return false;
    return true;
}

/* Asks the relational solver too, which is affordable for the few steps that gain much. */
static bool is_proved_within(const narrowing *all, step *s, unsigned index, number low, number high)
{
    pass *p = all->p;
    return prove_within(p->r, s->input[index], low, high, s->at,
                        p->session->options.verify ? &s->lemmas : NULL);
}

static bool can_divide_in(const narrowing *all, step *s, int_type type)
{
    /* The least value over -1 leaves the narrow type, and traps on some targets even as a remainder. */
    bool may_negate = type.is_signed && range_contains(input_range(all, s, 1), number_of(-1));
    s->lemmas = (lemma_list){0};
    return is_proved_within(all, s, 1, type_min(type), type_max(type)) &&
           is_proved_within(all, s, 0, number_offset(type_min(type), may_negate), type_max(type));
}

static void find_division_type(const narrowing *all, step *s)
{
    /* What a zero divisor does depends on the width, and a recovering sanitizer lets it happen. */
    if (s->subject->op.lenient && range_contains_zero(input_range(all, s, 1)))
        return;
    for (unsigned bits = least_bits(all, s); bits <= s->wide.bits; bits *= 2)
        FOR_EACH_TRUTH (is_signed, false) {
            int_type type = type_of(bits, is_signed);
            /* The quotient of unsigned operands gains nothing from a sign. */
            if (type_equal(type, s->wide) || (is_signed && !s->wide.is_signed))
                continue;
            if ((all->is_aggressive || narrow_division_pays(all, s, type)) && can_divide_in(all, s, type)) {
                s->narrow = type;
                return;
            }
        }
}

/* Targets convert from signed types at least as well as from unsigned ones, and up to a word directly. */
static void find_float_type(const narrowing *all, step *s)
{
    unsigned word = all->target.word_bits;
    bool is_slow = s->wide.bits > word || (s->wide.bits == word && !s->wide.is_signed);
    if (!all->is_aggressive && !is_slow && !s->vector_loop)
        return;
    for (unsigned bits = least_bits(all, s); bits <= s->wide.bits; bits *= 2)
        FOR_EACH_TRUTH (is_signed, true) {
            int_type type = type_of(bits, is_signed);
            if (type_equal(type, s->wide))
                return;
            if (!is_signed && !all->is_aggressive && bits < word)
                continue;
            s->lemmas = (lemma_list){0};
            if (is_proved_within(all, s, 0, type_min(type), type_max(type))) {
                s->narrow = type;
                return;
            }
        }
}

static bool can_shift_in(const narrowing *all, const step *s, unsigned bits)
{
    if (!node_is(s->subject, OP_SHIFT_LEFT) && !node_is(s->subject, OP_SHIFT_RIGHT))
        return true;
    const range *count = range_at(all->p->r, node_operand(all->p->r, s->subject, 1), s->at);
    return !range_is_empty(count) && range_is_nonnegative(count) &&
           number_less(range_max(count), number_of(bits));
}

static bool can_be_whole_in(const narrowing *all, const step *s, int_type type)
{
    /* A product that wraps in the wide type could fit the narrow one and still overflow it. */
    if ((node_is(s->subject, OP_ABS) && !type.is_signed) || (s->is_counter && 2 * type.bits > s->wide.bits))
        return false;
    return (s->subject->kind == IR_PHI || inputs_fit(all, s, type)) &&
           (!step_has_twin(s) || range_fits(range_of_definition(all->p->r, s->subject), type));
}

/* Vector units compare signed lanes more readily, while a zero is the cheaper bit to shift in. */
static void find_whole_type(const narrowing *all, step *s)
{
    bool signed_first = s->is_counter || (s->vector_loop && !node_is(s->subject, OP_SHIFT_RIGHT));
    for (unsigned bits = least_bits(all, s); bits < s->wide.bits; bits *= 2)
        for (int second = 0; second <= !s->is_counter; second++) {
            int_type type = type_of(bits, signed_first != second);
            if (can_shift_in(all, s, bits) && can_be_whole_in(all, s, type)) {
                s->narrow = type;
                return;
            }
        }
}

/* The loop optimisers follow a counter only while it cannot wrap. So it is narrowed to signed arithmetic,
   and only where a word does not hold it. */
static void find_counter_type(const narrowing *all, step *s)
{
    if (s->wide.bits > all->target.word_bits && !all->target.traps_on_overflow)
        find_whole_type(all, s);
}

static void find_modular_type(const narrowing *all, step *s)
{
    unsigned bits = least_bits(all, s);
    while (bits < s->wide.bits && !can_shift_in(all, s, bits))
        bits *= 2;
    if (bits < s->wide.bits)
        s->narrow = type_of(bits, false);
    int_type least = range_least_type(range_of_definition(all->p->r, s->subject));
    s->most_bits = least.bits;
    s->has_negative_results = least.is_signed;
}

void narrow_find_type(narrowing *all, step *s)
{
    ranger *r = all->p->r;
    if (s->kind == STEP_CAST) {
        s->narrow = s->wide.bits > 8 ? type_of(8, false) : s->wide;
        s->most_bits = s->wide.bits;
        return;
    }
    if (range_is_empty(s->subject->kind == IR_PHI ? range_of_definition(r, s->subject)
                                                  : input_range(all, s, 0)))
        return;
    if (s->kind == STEP_DIVISION)
        find_division_type(all, s);
    else if (s->kind == STEP_TO_FLOAT)
        find_float_type(all, s);
    else if ((s->is_counter = !all->is_aggressive && narrow_involves_counter(r, s->subject)))
        find_counter_type(all, s);
    else if (s->kind == STEP_MODULAR)
        find_modular_type(all, s);
    else
        find_whole_type(all, s);
}
