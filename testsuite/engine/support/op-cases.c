#include "op-cases.h"

#include "op/rules.h"
#include "report.h"
#include "sample.h"

#include <stdio.h>

enum { SMALL_BITS = 4, SMALL_VALUES = 16, SMALL_INTERVALS = 136, SMALL_TYPES = 2 * SMALL_BITS };
enum { SAMPLED_OUTCOMES = 48, SAMPLED_RESULT_SETS = 3 };

typedef struct {
    operation op;
    int_type operand[MAX_OPERANDS];
} signature;

static const int_type plain_int = {32, true};

/* The types that the operation's shape makes of three free choices. */
static signature signature_of(op_code code, int_type a, int_type b, int_type c)
{
    signature s = {{.code = code, .type = a}, {a, a, a}};
    int_type flag = c.bits == 1 ? c : plain_int, address = type_of(a.bits, false),
             offset = type_of(a.bits, true);
    switch (reference_table[code].shape) {
    case SHAPE_MIXED:
        s.operand[1] = reference_table[code].arity > 1 ? b : a;
        s.op.type = c;
        break;
    case SHAPE_WIDENING:
        s.operand[0].bits = a.bits < 64 ? a.bits : 64;
        s.operand[1] = type_of(s.operand[0].bits, b.is_signed);
        s.op.type = type_of(2U * s.operand[0].bits, a.is_signed || b.is_signed);
        break;
    case SHAPE_SHIFT:
        s.operand[1] = b;
        break;
    case SHAPE_BYTES:
        s.op.type = s.operand[0] = type_of((a.bits + 7U) / 8 * 8, a.is_signed);
        break;
    case SHAPE_SELECT:
        /* A third operand of 3 or 4 bits would multiply the enumeration and show nothing new. */
        s.operand[0] = b.bits == 3 || b.bits == 4 ? type_of(1, b.is_signed) : b;
        break;
    case SHAPE_COMPARISON:
        s.op.type = flag;
        break;
    case SHAPE_ADDRESS:
        return (signature){{.code = code, .type = address}, {address, offset}};
    case SHAPE_DISTANCE:
        return (signature){{.code = code, .type = offset}, {address, address}};
    case SHAPE_BIT_COUNT:
        s.op.subject = a;
        s.op.type = plain_int;
        break;
    case SHAPE_OVERFLOW_FLAG:
        s.operand[1] = b;
        s.op.subject = c;
        s.op.type = b.bits % 2 ? type_of(1, a.is_signed) : plain_int;
        break;
    default:
        break;
    }
    return s;
}

static bool signature_equal(const signature *a, const signature *b)
{
    for (unsigned i = 0; i < MAX_OPERANDS; i++)
        if (!type_equal(a->operand[i], b->operand[i]))
            return false;
    return type_equal(a->op.type, b->op.type) && type_equal(a->op.subject, b->op.subject);
}

static bool has_reference(op_code code)
{
    bool found =
        reference_table[code].shape != SHAPE_MISSING && reference_table[code].arity == op_arity(code);
    if (!found)
        test_fail("row %u has no reference with its number of operands", code);
    return found;
}

static void evaluate(operation op, outcome *o)
{
    reference_evaluate(op, o);
    number result;
    bool defined = op_evaluate(op, o->operand, &result);
    if (defined != (o->status == DEFINED) || (defined && !number_equal(result, o->result)))
        test_fail("op_evaluate (%s, %s) at %u bits, wraps %d, gives %s and not %s",
                  NUMBER_TEXT(o->operand[0]), NUMBER_TEXT(o->operand[1]), op.type.bits, op.wraps,
                  defined ? NUMBER_TEXT(result) : "nothing",
                  o->status == DEFINED ? NUMBER_TEXT(o->result) : "nothing");
}

typedef struct {
    unsigned count;
    range set[SMALL_INTERVALS];
    struct {
        unsigned first, last;
    } index[SMALL_INTERVALS];
} interval_list;

/* The intervals with both bounds among low, low + step, ... */
static void list_intervals(interval_list *list, int_type type, number low, unsigned values, unsigned step)
{
    list->count = 0;
    for (unsigned first = 0; first < values; first++)
        for (unsigned last = first; last < values; last++, list->count++) {
            list->set[list->count] = range_between(type, number_offset(low, (int)(first * step)),
                                                   number_offset(low, (int)(last * step)));
            list->index[list->count].first = first;
            list->index[list->count].last = last;
        }
}

static void list_results(interval_list *list, int_type type)
{
    if (type_equal(type, plain_int))
        list_intervals(list, type, number_of(-1), SMALL_BITS + 2, 1);
    else if (type.bits <= SMALL_BITS)
        list_intervals(list, type, type_min(type), 1U << type.bits, 1);
    else
        list_intervals(list, type, type_min(type), SMALL_VALUES, (1U << type.bits) / SMALL_VALUES);
}

static void choose_results(op_case *c, const interval_list *results, unsigned budget, unsigned cases)
{
    unsigned share = (budget + sample_below(cases)) / cases;
    c->result_count = share < results->count ? share : results->count;
    for (unsigned i = 0; i < c->result_count; i++)
        c->result[i] = &results->set[share < results->count ? sample_below(results->count) : i];
}

static void enumerate(const signature *s, unsigned result_budget, case_check *check)
{
    static interval_list operands[MAX_OPERANDS], results;
    static outcome table[SMALL_VALUES][SMALL_VALUES][SMALL_VALUES];
    unsigned values[MAX_OPERANDS], cases = 1;
    for (unsigned i = 0; i < MAX_OPERANDS; i++) {
        bool used = i < op_arity(s->op.code);
        int_type type = used ? s->operand[i] : plain_int;
        values[i] = used ? 1U << type.bits : 1;
        list_intervals(&operands[i], type, type_min(type), values[i], 1);
        cases *= operands[i].count;
    }
    list_results(&results, s->op.type);
    for (unsigned n = 0; n < values[0] * values[1] * values[2]; n++) {
        unsigned at[] = {n % values[0], n / values[0] % values[1], n / values[0] / values[1]};
        outcome *o = &table[at[2]][at[1]][at[0]];
        for (unsigned i = 0; i < MAX_OPERANDS; i++)
            o->operand[i] = number_offset(range_min(&operands[i].set[0]), (int)at[i]);
        evaluate(s->op, o);
    }
    op_case c = {.call.op = s->op, .is_complete = true};
    for (unsigned n = 0; n < cases && !test_has_failed(); n++) {
        unsigned first[MAX_OPERANDS], last[MAX_OPERANDS];
        for (unsigned i = 0, rest = n; i < MAX_OPERANDS; rest /= operands[i++].count) {
            unsigned at = rest % operands[i].count;
            c.call.operand[i] = i < op_arity(s->op.code) ? &operands[i].set[at] : NULL;
            first[i] = operands[i].index[at].first;
            last[i] = operands[i].index[at].last;
        }
        c.count = 0;
        for (unsigned z = first[2]; z <= last[2]; z++)
            for (unsigned y = first[1]; y <= last[1]; y++)
                for (unsigned x = first[0]; x <= last[0]; x++)
                    c.outcome[c.count++] = &table[z][y][x];
        choose_results(&c, &results, result_budget, cases);
        check(&c);
    }
}

static int_type small_type(unsigned index)
{
    return type_of(1 + index % SMALL_TYPES / 2, index % 2);
}

void for_each_small_case(op_code code, unsigned result_budget, case_check *check)
{
    enum { CHOICES = SMALL_TYPES * SMALL_TYPES * SMALL_TYPES, MIXED_SHARE = 32 };
    if (!has_reference(code))
        return;
    sample_seed(code);
    signature seen[CHOICES];
    unsigned seen_count = 0;
    /* The choices of one type come first, so that they get the whole budget. */
    for (unsigned n = 0; n < 2 * CHOICES; n++) {
        int_type a = small_type(n), b = small_type(n / SMALL_TYPES),
                 c = small_type(n / SMALL_TYPES / SMALL_TYPES);
        bool mixed = !type_equal(a, b) || !type_equal(a, c);
        bool large =
            op_arity(code) > 1 && (a.bits == SMALL_BITS || b.bits == SMALL_BITS || c.bits == SMALL_BITS);
        if (mixed != (n >= CHOICES) || (mixed && large))
            continue;
        signature s = seen[seen_count] = signature_of(code, a, b, c);
        unsigned earlier = 0;
        while (!signature_equal(&seen[earlier], &s))
            earlier++;
        if (earlier < seen_count)
            continue;
        seen_count++;
        for (unsigned mode = 0; mode < (op_table[code].is_valid ? 4U : 2U); mode++) {
            s.op.wraps = mode & 1;
            s.op.lenient = mode & 2;
            /* The largest runs leave out a mode that changes nothing, and the two modes together. */
            if (large && s.op.wraps && (s.op.lenient || op_table[code].flags & ROW_MODULAR) &&
                test_effort() == 1)
                continue;
            enumerate(&s, mixed ? result_budget / MIXED_SHARE : result_budget, check);
        }
    }
}

static signature sample_signature(op_code code, unsigned max_bits)
{
    int_type a = sample_type(max_bits), b = sample_type(max_bits), c = sample_type(max_bits);
    if (sample_below(2))
        b = c = a;
    signature s = signature_of(code, a, b, c);
    s.op.wraps = sample_below(2);
    s.op.lenient = op_table[code].is_valid && !sample_below(4);
    return s;
}

static sampled_set sample_operand(const signature *s, unsigned index, bool short_interval)
{
    int_type type = s->operand[index];
    bool is_count = index == 1 && reference_table[s->op.code].shape == SHAPE_SHIFT && sample_below(8);
    if (!is_count)
        return short_interval ? sample_short_interval(type, sample_value(type)) : sample_set(type);
    number counts[3];
    for (unsigned i = 0; i < 3; i++)
        counts[i] = number_from_bits(type, sample_below(s->op.type.bits + 1U));
    return short_interval ? sample_short_interval(type, counts[0])
                          : sample_set_with(type, counts, 1 + sample_below(3));
}

/* A set that has some of the case's results, so that the backward rule has something to lose. */
static range sample_results(const op_case *c)
{
    number values[4];
    unsigned count = 1 + sample_below(4);
    for (unsigned i = 0; i < count; i++)
        values[i] =
            i && sample_below(2) ? sample_value(c->call.op.type) : c->outcome[sample_below(c->count)]->result;
    return sample_set_with(c->call.op.type, values, count).set;
}

void for_each_sampled_case(op_code code, unsigned count, unsigned max_bits, case_check *check)
{
    static outcome outcomes[MAX_OUTCOMES];
    static op_case c;
    if (!has_reference(code))
        return;
    sample_seed(code);
    while (count-- && !test_has_failed()) {
        signature s = sample_signature(code, max_bits);
        sampled_set operands[MAX_OPERANDS];
        range results[SAMPLED_RESULT_SETS];
        unsigned combinations = 1;
        c.call = (op_call){.op = s.op};
        c.is_complete = !sample_below(5);
        for (unsigned i = 0; i < op_arity(code); i++) {
            operands[i] = sample_operand(&s, i, c.is_complete);
            c.call.operand[i] = &operands[i].set;
            combinations *= operands[i].count;
        }
        c.count = c.is_complete || combinations < SAMPLED_OUTCOMES ? combinations : SAMPLED_OUTCOMES;
        for (unsigned n = 0; n < c.count; n++) {
            unsigned rest = c.count == combinations ? n : sample_below(combinations);
            for (unsigned i = 0; i < op_arity(code); rest /= operands[i++].count)
                outcomes[n].operand[i] = operands[i].member[rest % operands[i].count];
            evaluate(s.op, &outcomes[n]);
            c.outcome[n] = &outcomes[n];
        }
        if (test_has_failed())
            return;
        for (c.result_count = 0; c.result_count < SAMPLED_RESULT_SETS; c.result_count++) {
            results[c.result_count] = sample_results(&c);
            c.result[c.result_count] = &results[c.result_count];
        }
        check(&c);
    }
}

static char sign_letter(int_type type)
{
    return type.is_signed ? 's' : 'u';
}

const char *case_text(const op_case *c, const outcome *o)
{
    static char text[MAX_OPERANDS * (RANGE_TEXT_SIZE + 2 * NUMBER_TEXT_SIZE) + 128];
    operation op = c->call.op;
    char *at = text + sprintf(text, "to %c%u%s%s", sign_letter(op.type), op.type.bits,
                              op.wraps ? " wrapping" : "", op.lenient ? " lenient" : "");
    if (op.subject.bits)
        at += sprintf(at, " about %c%u", sign_letter(op.subject), op.subject.bits);
    for (unsigned i = 0; i < op_arity(op.code); i++) {
        const range *r = c->call.operand[i];
        at += sprintf(at, "; %c%u %s", sign_letter(r->type), r->type.bits, RANGE_TEXT(r));
        if (o)
            at += sprintf(at, " at %s", NUMBER_TEXT(o->operand[i]));
    }
    if (o && o->status == DEFINED)
        sprintf(at, "; result %s", NUMBER_TEXT(o->result));
    return text;
}
