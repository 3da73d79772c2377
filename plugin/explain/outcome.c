/* What a test needs, as the source would have written it. */
#include "explain/describe.h"

#include "suggest/idiom.h"
#include "host/source.h"

static bool is_constant(const node *n, int value)
{
    return n->kind == IR_CONSTANT && number_equal(range_min(n->recorded), number_of(value));
}

/* The truth value that n only passes on or negates, as `t != 0` and `!t` do; else null. */
static node *passed_on(ranger *r, node *n, bool *is_true)
{
    bool is_negation = n->op.type.bits == 1 && (node_is(n, OP_NOT) || node_is(n, OP_XOR));
    if (!is_negation && !node_is(n, OP_NE) && !node_is(n, OP_EQ))
        return NULL;
    node *inner = describe_unconverted(r, node_operand(r, n, 0)),
         *other = n->arity > 1 ? node_operand(r, n, 1) : NULL;
    if ((other && !is_constant(other, 0) && !is_constant(other, 1)) ||
        !(inner->op.type.bits == 1 || node_is_overflow_test(inner)))
        return NULL;
    *is_true ^= !other || is_constant(other, 1) != node_is(n, OP_EQ);
    return inner;
}

static node *underlying_test(ranger *r, node *n, bool *is_true)
{
    node *inner;
    for (unsigned depth = 0; depth < EXPRESSION_DEPTH && (inner = passed_on(r, n, is_true)); depth++)
        n = inner;
    return n;
}

/* A negative value fails an unsigned upper bound, which the source's own names would not show. */
static bool hides_sign(ranger *r, node *n)
{
    node *inner = describe_unconverted(r, n);
    return !n->op.type.is_signed && inner->op.type.is_signed && !idiom_size(r, inner, ir_source_name).owner &&
           !range_is_nonnegative(range_of_definition(r, inner));
}

typedef struct {
    node *subject; /* null if the test is not of this form */
    number low, end;
} interval_test;

/* `x >> k == 0` is a bound on x, which is how a shift by a constant is checked. */
static interval_test high_bits_test_of(ranger *r, node *test)
{
    node *left = describe_unconverted(r, node_operand(r, test, 0));
    if (!node_is(left, OP_SHIFT_RIGHT) || idiom_name(r, left, ir_source_name) ||
        !is_constant(node_operand(r, test, 1), 0) || node_operand(r, left, 1)->kind != IR_CONSTANT)
        return (interval_test){0};
    u128 count = range_min(node_operand(r, left, 1)->recorded).low;
    if (count >= left->op.type.bits - 1U)
        return (interval_test){0};
    return (interval_test){describe_unconverted(r, node_operand(r, left, 0)), number_of(0),
                           number_unsigned((u128)1 << count)};
}

/* The compiler turns `low <= x && x < end` into one unsigned comparison of x - low. */
static interval_test interval_test_of(ranger *r, node *test)
{
    interval_test found = {0};
    if (node_is(test, OP_EQ) || node_is(test, OP_NE))
        return high_bits_test_of(r, test);
    if (!node_is(test, OP_LE) && !node_is(test, OP_GT))
        return found;
    node *left = node_operand(r, test, 0), *bound = node_operand(r, test, 1);
    if (left->op.type.is_signed || bound->kind != IR_CONSTANT)
        return found;
    node *sum = describe_unconverted(r, left), *subject = sum;
    bool is_shifted = node_is(sum, OP_ADD) && !idiom_name(r, sum, ir_source_name) &&
                      sum->op.type.bits == left->op.type.bits && node_operand(r, sum, 1)->kind == IR_CONSTANT;
    if (is_shifted)
        subject = describe_unconverted(r, node_operand(r, sum, 0));
    int_type type = type_of(left->op.type.bits, subject->op.type.is_signed);
    if (is_shifted)
        found.low = number_from_bits(type, -range_min(node_operand(r, sum, 1)->recorded).low);
    found.end = number_offset(number_add(found.low, range_min(bound->recorded)), 1);
    if ((is_shifted || hides_sign(r, left)) && number_fits(found.end, type))
        found.subject = subject;
    return found;
}

static const char *compared_text(ranger *r, node *n)
{
    n = describe_unconverted(r, n);
    bool binds_weakly = node_is(n, OP_AND) || node_is(n, OP_OR) || node_is(n, OP_XOR) ||
                        node_is(n, OP_SELECT) || node_is_comparison(n);
    return binds_weakly ? describe_operand(r, n) : describe_value(r, n);
}

typedef struct {
    node *value, *count; /* null if the test is not of this form */
    bool fits_if_true, is_signed;
} shift_test;

/* The sanitizer tests that `value << count` fits by shifting the value down by `width - 1 - count`. At most
   one bit may be left in C++, and none in C. */
static shift_test shift_test_of(ranger *r, node *test)
{
    node *rest = node_is_comparison(test) ? node_operand(r, test, 0) : test;
    while (node_is(rest, OP_CONVERT))
        rest = node_operand(r, rest, 0);
    node *distance = node_is(rest, OP_SHIFT_RIGHT) ? describe_unconverted(r, node_operand(r, rest, 1)) : NULL;
    if (!distance || !node_is(distance, OP_SUB) ||
        !is_constant(node_operand(r, distance, 0), (int)rest->op.type.bits - 1))
        return (shift_test){0};
    shift_test found = {node_operand(r, rest, 0), node_operand(r, distance, 1), false, true};
    if (!node_is_comparison(test))
        return found;
    found.is_signed =
        is_constant(node_operand(r, test, 1), 0) && (node_is(test, OP_EQ) || node_is(test, OP_NE));
    found.fits_if_true = !(op_ordering(test->op.code) & ORDER_GT);
    bool leaves_one =
        is_constant(node_operand(r, test, 1), 1) && (node_is(test, OP_LE) || node_is(test, OP_GT));
    return found.is_signed || leaves_one ? found : (shift_test){0};
}

static const char *shift_text(ranger *r, shift_test shift, bool is_true)
{
    return PHRASE(r, "%s << %s to %s %s", describe_operand(r, shift.value), describe_operand(r, shift.count),
                  is_true == shift.fits_if_true ? "fit" : "overflow",
                  describe_type(r, type_of(shift.value->op.type.bits, shift.is_signed)));
}

/* The compiler compares a vector's bytes where the source had its size. Null for any other test. */
static const char *size_test_text(ranger *r, node *test, ordering order)
{
    node *left = node_operand(r, test, 0), *right = node_operand(r, test, 1);
    bool is_equality = order == ORDER_EQ || order == (ORDER_LT | ORDER_GT);
    const char *owner = idiom_emptiness(r, test, ir_source_name);
    if (owner)
        return PHRASE(r, "%s%sempty()", order == ORDER_EQ ? "" : "!", owner);
    container_size size = idiom_size(r, left, ir_source_name), other = idiom_size(r, right, ir_source_name);
    const char *compared = op_name(op_comparison(order));
    if (size.owner && other.owner && size.unit == other.unit && size.unit > 1)
        return PHRASE(r, "%ssize() %s %ssize()", size.owner, compared, other.owner);
    if (!size.owner || right->kind != IR_CONSTANT ||
        (is_equality && number_residue(range_min(right->recorded), size.unit)))
        return NULL;
    bool rounds_up = order == ORDER_LT || order == (ORDER_GT | ORDER_EQ);
    number bound =
        number_divide(range_min(right->recorded), number_of(size.unit), rounds_up ? ROUND_UP : ROUND_DOWN);
    return PHRASE(r, "%ssize() %s %s", size.owner, compared, describe_number(r, bound));
}

static const char *comparison_text(ranger *r, node *test, bool is_true)
{
    ordering order = op_ordering(test->op.code) ^ (is_true ? 0 : ORDER_ANY);
    node *left = node_operand(r, test, 0), *right = node_operand(r, test, 1);
    const char *of_size = size_test_text(r, test, order);
    if (of_size)
        return of_size;
    interval_test within = interval_test_of(r, test);
    if (within.subject)
        return PHRASE(r, order & ORDER_GT ? "not %s <= %s < %s" : "%s <= %s < %s",
                      describe_number(r, within.low), compared_text(r, within.subject),
                      describe_number(r, within.end));
    /* An index reads best before its limit. */
    if (!(order & ORDER_LT) && order & ORDER_GT && right->kind != IR_CONSTANT &&
        idiom_size(r, left, ir_source_name).owner) {
        left = right;
        right = node_operand(r, test, 0);
        order ^= ORDER_LT | ORDER_GT;
    }
    if (order == (ORDER_LT | ORDER_EQ) && right->kind == IR_CONSTANT &&
        number_less(range_min(right->recorded), type_max(right->op.type))) {
        right = node_constant(r, right->op.type, number_offset(range_min(right->recorded), 1));
        order = ORDER_LT;
    }
    return PHRASE(r, "%s%s %s %s",
                  !(order & ORDER_GT) && order & ORDER_LT && hides_sign(r, left) ? "0 <= " : "",
                  compared_text(r, left), op_name(op_comparison(order)), compared_text(r, right));
}

static const char *float_comparison_text(ranger *r, node *test, bool is_true)
{
    const ordering all = ORDER_ANY | ORDER_UNORDERED;
    ordering order = op_float_ordering(test->op.code) ^ (is_true ? 0 : all);
    const char *left = compared_text(r, node_operand(r, test, 0)),
               *right = compared_text(r, node_operand(r, test, 1));
    if (test->op.floating & FLOAT_SAME && !(order & ORDER_EQ) != !(order & ORDER_UNORDERED))
        return PHRASE(r, "%sisnan(%s)", order & ORDER_EQ ? "!" : "", left);
    if (order == ORDER_ANY || order == ORDER_UNORDERED)
        return PHRASE(r, "%sisunordered(%s, %s)", order == ORDER_ANY ? "!" : "", left, right);
    bool is_negated = order & ORDER_UNORDERED && order != (all ^ ORDER_EQ);
    return PHRASE(r, is_negated ? "!(%s %s %s)" : "%s %s %s", left,
                  op_name(op_float_comparison(is_negated ? order ^ all : order)), right);
}

static const char *outcome_text(ranger *r, node *test, bool is_true, unsigned depth)
{
    test = underlying_test(r, test, &is_true);
    if (node_is_logical(test) && depth) {
        const char *text =
            PHRASE(r, "%s %s %s", outcome_text(r, node_operand(r, test, 0), is_true, depth - 1),
                   node_is(test, OP_AND) == is_true ? "and" : "or",
                   outcome_text(r, node_operand(r, test, 1), is_true, depth - 1));
        return depth < EXPRESSION_DEPTH ? PHRASE(r, "(%s)", text) : text;
    }
    shift_test shift = shift_test_of(r, test);
    if (shift.value)
        return shift_text(r, shift, is_true);
    if (node_is_comparison(test))
        return comparison_text(r, test, is_true);
    if (op_float_ordering(test->op.code))
        return float_comparison_text(r, test, is_true);
    if (node_is_overflow_test(test))
        return PHRASE(r, "%s to %s %s", describe_definition(r, test), is_true ? "overflow" : "fit",
                      describe_type(r, test->op.subject));
    if (test->op.type.bits == 1)
        return is_true ? describe_value(r, test) : PHRASE(r, "!%s", describe_operand(r, test));
    return PHRASE(r, "%s %s 0", describe_value(r, test), is_true ? "!=" : "==");
}

const char *describe_outcome(ranger *r, node *test, bool is_true)
{
    return outcome_text(r, test, is_true, EXPRESSION_DEPTH);
}

static void list_operands(ranger *r, node *n, unsigned depth, operand_list *list)
{
    bool ignored = true;
    n = underlying_test(r, describe_unconverted(r, n), &ignored);
    /* The two ends of a container without a name would tell nothing. */
    if (idiom_emptiness(r, n, ir_source_name) && node_operand(r, n, 0)->is_pointer &&
        !idiom_owner_of_end(r, node_operand(r, n, 0)))
        return;
    shift_test shift = shift_test_of(r, n);
    if (depth && shift.value) {
        list_operands(r, shift.value, 0, list);
        list_operands(r, shift.count, 0, list);
        return;
    }
    if (depth && (node_is_logical(n) || node_is_comparison(n) || op_float_ordering(n->op.code) ||
                  node_is_overflow_test(n))) {
        node *subject = interval_test_of(r, n).subject;
        list_operands(r, subject ? subject : node_operand(r, n, 0), depth - 1, list);
        list_operands(r, node_operand(r, n, 1), depth - 1, list);
        return;
    }
    for (unsigned i = 0; i < list->count; i++)
        if (list->shown[i] == n)
            return;
    if (n->kind != IR_CONSTANT && !is_float_constant(n) && list->count < MAX_SHOWN)
        list->shown[list->count++] = n;
}

operand_list describe_list_operands(ranger *r, node *test)
{
    operand_list list = {0};
    list_operands(r, test, EXPRESSION_DEPTH, &list);
    return list;
}
