/* Every floating row against the host's arithmetic, in every rounding mode: by brute force on small formats,
   and on samples of binary32 and binary64. */
#include "support/float-reference.h"
#include "support/report.h"
#include "support/sample.h"

#include <fenv.h>

enum { SMALL_SETS = 120, SAMPLED_SETS = 400, FUSED_SUMS = 20000, MAX_MEMBERS = 256, SHORT_INTERVAL = 12 };

/* A set with all its members, or in a large format with some. */
typedef struct {
    range set;
    unsigned count;
    i128 member[MAX_MEMBERS];
} operand;

static bool has(const range *r, i128 value)
{
    return range_contains(r, number_of(value));
}

static i128 sample_member(int_type type)
{
    if (type_is_float(type))
        return sample_real(type);
    return (i128)sample_value(type).low;
}

static void add_interval(operand *out, range_builder *b, i128 low, i128 high)
{
    builder_add_span(b, (span){low, high});
    if (b->type.bits <= 8 || high - low < SHORT_INTERVAL) {
        for (i128 x = low; x <= high && out->count < MAX_MEMBERS; x++)
            out->member[out->count++] = x;
        return;
    }
    const i128 tried[] = {
        low, high, low + 1, (low + high) / 2, sample_member(b->type), sample_member(b->type), 0, -1};
    for (unsigned i = 0; i < sizeof tried / sizeof *tried; i++)
        if (low <= tried[i] && tried[i] <= high)
            out->member[out->count++] = tried[i];
}

static operand interval(int_type type, i128 low, i128 high)
{
    operand out = {.count = 0};
    range_builder b;
    builder_start(&b, type);
    add_interval(&out, &b, low, high);
    out.set = builder_finish(&b);
    return out;
}

static operand sample_operand(int_type type)
{
    i128 least = (i128)type_min(type).low, most = (i128)type_max(type).low;
    if (!sample_below(16))
        return interval(type, least, most);
    operand out = {.count = 0};
    range_builder b;
    builder_start(&b, type);
    for (unsigned n = sample_below(3) ? 1 : 3; n--;) {
        i128 low = sample_member(type),
             high = n || sample_below(2) ? low + sample_below(4) : sample_member(type);
        high = high > most ? most : high;
        add_interval(&out, &b, low < high ? low : high, low < high ? high : low);
    }
    out.set = builder_finish(&b);
    return out;
}

typedef struct {
    op_call call;
    range forward, linked[ORDER_GT + 1], result, backward[2];
} claims;

static i128 zero_changed(operation op, int_type type, i128 x)
{
    bool is_zero = type_is_float(type) && !real_abs((real)x);
    return op.floating & FLOAT_EITHER_ZERO && is_zero && sample_below(2) ? ~x : x;
}

static void check_members(const claims *c, i128 x, i128 y)
{
    operation op = c->call.op;
    int_type from = c->call.operand[0]->type;
    i128 results[MAX_OUTCOMES], read = zero_changed(op, from, x);
    unsigned count =
        float_outcomes(op, from, read, op.floating & FLOAT_SAME ? read : zero_changed(op, from, y), results);
    double a = type_is_float(from) ? float_value(from, (real)x) : 0,
           b = type_is_float(from) ? float_value(from, (real)y) : 0;
    const range *linked = &c->linked[a < b ? ORDER_LT : a == b ? ORDER_EQ : a > b ? ORDER_GT : 0];
    for (unsigned i = 0; i < count; i++) {
        i128 result = zero_changed(op, op.type, results[i]);
        bool is_excused = op.floating & FLOAT_IGNORES_NAN && op_float_ordering(op.code) && (a != a || b != b);
        EXPECT(is_excused || (has(&c->forward, result) && has(linked, result)),
               "flags %u: %a and %a give place %lld, outside %s or %s", op.floating, a, b, (long long)result,
               RANGE_TEXT(&c->forward), RANGE_TEXT(linked));
        EXPECT((!is_excused && !has(&c->result, result)) ||
                   (has(&c->backward[0], x) && has(&c->backward[1], y)),
               "flags %u: %a and %a give one of %s, but only %s and %s are kept", op.floating, a, b,
               RANGE_TEXT(&c->result), RANGE_TEXT(&c->backward[0]), RANGE_TEXT(&c->backward[1]));
    }
}

/* A result that some of the members give, or any other. */
static range sample_result(operation op, const operand *x, const operand *y)
{
    i128 results[MAX_OUTCOMES];
    float_outcomes(op, x->set.type, x->member[sample_below(x->count)], y->member[sample_below(y->count)],
                   results);
    if (op_float_ordering(op.code) || sample_below(2))
        return range_single(op.type, number_of(results[0]));
    return sample_operand(op.type).set;
}

static void check_sets(operation op, const operand *x, const operand *y)
{
    bool is_binary = op_arity(op.code) == 2, has_one = !is_binary || op.floating & FLOAT_SAME;
    y = has_one ? x : y;
    claims c = {.call = {op, {&x->set, is_binary ? &y->set : NULL}}, .result = sample_result(op, x, y)};
    c.forward = op_forward(&c.call);
    for (ordering order = 0; order <= ORDER_GT; order++)
        c.linked[order] = op_links_used(op.code) ? op_forward_linked(&c.call, (op_link){order}) : c.forward;
    for (unsigned i = 0; i < 2; i++)
        c.backward[i] = op_backward(&c.call, &c.result, i && is_binary);
    for (unsigned mode = 0; mode < ROUNDING_MODES; mode++) {
        fesetround(host_rounding[mode]);
        for (unsigned i = 0; i < x->count; i++)
            for (unsigned j = has_one ? i : 0; j < (has_one ? i + 1 : y->count); j++)
                check_members(&c, x->member[i], y->member[j]);
    }
    fesetround(FE_TONEAREST);
}

static int_type sample_integer_type(int_type format)
{
    return format.bits <= 8 ? type_of(2 + sample_below(7), sample_below(2))
                            : type_of(8 << sample_below(4), sample_below(2));
}

static operation operation_of(op_code code, int_type format, int_type other, unsigned flags, int_type *from)
{
    *from = code == OP_FROM_INTEGER ? sample_integer_type(format) : code == OP_FLOAT_RESIZE ? other : format;
    operation op = {.code = (uint8_t)code, .type = format, .floating = (uint8_t)flags};
    if (code >= OP_TO_INTEGER || code == OP_SIGNBIT)
        op.type = code == OP_SIGNBIT        ? type_of(8, true)
                  : op_float_ordering(code) ? type_of(1, false)
                                            : sample_integer_type(format);
    return op;
}

static void check_samples(op_code code, int_type format, int_type other, unsigned count)
{
    for (count *= test_effort(); count-- && !test_has_failed();) {
        unsigned flags = !sample_below(5) * FLOAT_EITHER_ZERO | !sample_below(8) * FLOAT_IGNORES_NAN |
                         (op_arity(code) == 2 && !sample_below(5)) * FLOAT_SAME;
        int_type from;
        operation op = operation_of(code, format, other, flags, &from);
        operand x = sample_operand(from), y = sample_operand(from);
        check_sets(op, &x, &y);
    }
}

/* Rules that knew nothing would pass the other tests. */
static void check_tight(operation op, const operand *x, const operand *y)
{
    i128 results[MAX_OUTCOMES];
    bool is_estimate = op.code == OP_SIGNBIT || (op.code >= OP_SIN && op.code <= OP_EXP);
    bool is_open = is_estimate || (op.code == OP_FROM_INTEGER && !x->member[0]);
    span hull = {INT64_MAX, INT64_MIN};
    for (unsigned mode = 0; mode < ROUNDING_MODES && !is_open; mode++) {
        fesetround(host_rounding[mode]);
        is_open = float_outcomes(op, x->set.type, x->member[0], y->member[0], results) > 1 ||
                  (type_is_float(op.type) && real_abs((real)results[0]) == real_least_normal(op.type));
        hull.low = results[0] < hull.low ? results[0] : hull.low;
        hull.high = results[0] > hull.high ? results[0] : hull.high;
    }
    fesetround(FE_TONEAREST);
    if (is_open)
        return;
    range expected = range_between(op.type, number_of(hull.low), number_of(hull.high));
    op_call call = {op, {&x->set, &y->set}};
    range found = op_forward(&call), others = range_complement(&found);
    EXPECT(range_is_subset(&found, &expected), "%s and %s give all of %s", RANGE_TEXT(&x->set),
           RANGE_TEXT(&y->set), RANGE_TEXT(&found));
    range kept = op_backward(&call, &others, 0);
    EXPECT(range_is_empty(&kept) || (type_is_float(op.type) && real_is_nan(op.type, (real)results[0])),
           "%s is kept, though with %s it gives only %s", RANGE_TEXT(&kept), RANGE_TEXT(&y->set),
           RANGE_TEXT(&found));
}

/* All pairs of values for a binary operation, and all intervals for a unary one. */
static void check_all(op_code code, int_type format, int_type other)
{
    int_type from;
    operation op = operation_of(code, format, other, 0, &from);
    i128 least = (i128)type_min(from).low, most = (i128)type_max(from).low;
    bool is_binary = op_arity(code) == 2;
    for (i128 a = least; a <= most && !test_has_failed(); a++)
        for (i128 b = is_binary ? least : a; b <= most; b++) {
            operand x = interval(from, a, is_binary ? a : b), y = interval(from, b, b);
            check_sets(op, &x, &y);
            if (x.count == 1)
                check_tight(op, &x, &y);
        }
}

/* The product's range is that of its rounded value, but the sum may be made of the exact one. */
static void check_fused(int_type format)
{
    real x = sample_real(format), y = sample_real(format), z = sample_real(format);
    unsigned mode = sample_below(ROUNDING_MODES), side = sample_below(2);
    bool subtracts = sample_below(2);
    operation op = {.code = OP_FLOAT_MUL, .type = format};
    i128 products[MAX_OUTCOMES];
    fesetround(host_rounding[mode]);
    unsigned count = float_outcomes(op, format, x, y, products);
    real product = (real)products[sample_below(count)];
    z = sample_below(2) ? z : real_signed(real_abs(product), sample_below(2));
    real sum = float_fused(format, subtracts && side ? real_negate(x) : x, y,
                           subtracts && !side ? real_negate(z) : z);
    fesetround(FE_TONEAREST);
    op.code = subtracts ? OP_FLOAT_SUB : OP_FLOAT_ADD;
    op.floating = side ? FLOAT_FUSES_SECOND : FLOAT_FUSES_FIRST;
    range rounded = range_single(format, number_of(product)), addend = range_single(format, number_of(z));
    op_call call = {op, {side ? &addend : &rounded, side ? &rounded : &addend}};
    range result = range_single(format, number_of(sum)), found = op_forward(&call),
          kept = op_backward(&call, &result, side);
    EXPECT(has(&found, sum) && has(&kept, product), "%a * %a with %a is %a, outside %s",
           float_value(format, x), float_value(format, y), float_value(format, z), float_value(format, sum),
           RANGE_TEXT(&found));
}

int main(void)
{
    const int_type tiny = format_of(6, 2), small = format_of(8, 3),
                   formats[] = {small, binary32(), binary64()};
    for (op_code code = OP_INTEGER_COUNT; code < OP_COUNT; code++) {
        sample_seed(code);
        test_begin("floating %s on small formats", op_name(code));
        check_all(code, tiny, small);
        if (op_arity(code) == 1)
            check_all(code, test_effort() > 1 ? small : tiny, tiny);
        check_samples(code, small, tiny, SMALL_SETS);
        test_end();
        test_begin("floating %s on samples of binary32 and binary64", op_name(code));
        check_samples(code, binary32(), binary64(), SAMPLED_SETS);
        check_samples(code, binary64(), binary32(), SAMPLED_SETS);
        test_end();
    }
    test_begin("sums of products that are not rounded");
    for (unsigned n = 0; n < FUSED_SUMS * test_effort(); n++)
        check_fused(formats[n % 3]);
    test_end();
    return test_exit_status();
}
