#include "explain/describe.h"

#include "host/inspect.h"

#include <ctype.h>
#include <string.h>

/* Operations that are spelt out within one another; a deeper value is only named. */
enum { EXPRESSION_DEPTH = 4 };

#define FORMAT(r, ...) arena_format(ranger_memory(r), __VA_ARGS__)

const char *describe_range(ranger *r, const range *values)
{
    char text[RANGE_TEXT_SIZE];
    return FORMAT(r, "%s", range_print(values, text));
}

static const char *source_name(ranger *r, const node *n)
{
    return n->value ? ir_source_name(ranger_function(r), n->value, ranger_memory(r)) : NULL;
}

/* Looks through the conversions that the compiler, not the source, gave a name. */
static node *unconverted(ranger *r, node *n)
{
    for (unsigned depth = 0; depth < EXPRESSION_DEPTH && (node_is(n, OP_CONVERT) || node_is(n, OP_EXPECT));
         depth++) {
        if (source_name(r, n) || n->op.type.bits < node_operand(r, n, 0)->op.type.bits)
            break;
        n = node_operand(r, n, 0);
    }
    return n;
}

static const char *operator_of(const node *n)
{
    switch (n->op.code) {
    case OP_POINTER_PLUS:
    case OP_OBJECT_PLUS:
    case OP_ADD_OVERFLOWS:
        return "+";
    case OP_POINTER_DIFF:
    case OP_SUB_OVERFLOWS:
        return "-";
    case OP_WIDEN_MUL:
    case OP_MUL_OVERFLOWS:
        return "*";
    case OP_DIV_EXACT:
        return "/";
    default:
        return op_name(n->op.code);
    }
}

static const char *type_text(ranger *r, int_type type)
{
    return FORMAT(r, "%sint%u", type.is_signed ? "" : "u", type.bits);
}

static const char *value_text(ranger *r, node *n, unsigned depth, bool is_operand);

static bool is_zero(const node *n)
{
    return n->kind == IR_CONSTANT && range_contains_zero(n->recorded);
}

/* The compiler writes an unsigned subtraction of a constant as the addition of a huge one. */
static number as_signed(const node *constant)
{
    return number_from_bits(type_of(constant->op.type.bits, true), range_min(constant->recorded).low);
}

static const char *number_text(ranger *r, number value)
{
    char digits[NUMBER_TEXT_SIZE];
    return FORMAT(r, "%s", number_print(value, digits));
}

/* What std::vector's size() leaves behind when it is inlined, by that name; else null. */
static const char *vector_size_text(ranger *r, node *n)
{
    static const char end[] = "_M_impl._M_finish", start[] = "_M_impl._M_start";
    node *bytes = node_is(n, OP_DIV_EXACT) ? node_operand(r, n, 0) : NULL;
    if (!bytes || !node_is(bytes, OP_POINTER_DIFF))
        return NULL;
    const char *last = source_name(r, node_operand(r, bytes, 0)),
               *first = source_name(r, node_operand(r, bytes, 1));
    const char *field = last && first ? strstr(last, end) : NULL;
    int owner = field ? (int)(field - last) : 0;
    bool is_size = field && !strcmp(field, end) && !strcmp(first, FORMAT(r, "%.*s%s", owner, last, start));
    return is_size ? FORMAT(r, "%.*ssize()", owner, last) : NULL;
}

static const char *operation_text(ranger *r, node *n, unsigned depth, bool is_operand)
{
    const char *name = operator_of(n), *operand[MAX_OPERANDS] = {"", "", ""};
    const char *size = vector_size_text(r, n);
    if (size)
        return size;
    bool is_call = isalpha((unsigned char)*name) && !node_is(n, OP_CONVERT) && !node_is(n, OP_SELECT);
    for (unsigned i = 0; i < n->arity; i++)
        operand[i] = value_text(r, node_operand(r, n, i), depth, !is_call);
    if (node_is(n, OP_CONVERT))
        return FORMAT(r, "(%s)%s", type_text(r, n->op.type), operand[0]);
    if (is_call)
        return FORMAT(r, "%s(%s%s%s)", name, operand[0], n->arity > 1 ? ", " : "", operand[1]);
    if (n->arity == 1)
        return FORMAT(r, "%s%s", name, operand[0]);
    node *second = node_operand(r, n, 1);
    if (!strcmp(name, "-") && is_zero(node_operand(r, n, 0)))
        return FORMAT(r, "-%s", operand[1]);
    if (!strcmp(name, "+") && second->kind == IR_CONSTANT && number_is_negative(as_signed(second))) {
        name = "-";
        operand[1] = number_text(r, number_negate(as_signed(second)));
    }
    const char *text = node_is(n, OP_SELECT) ? FORMAT(r, "%s ? %s : %s", operand[0], operand[1], operand[2])
                                             : FORMAT(r, "%s %s %s", operand[0], name, operand[1]);
    return is_operand ? FORMAT(r, "(%s)", text) : text;
}

/* The result of a `?:`, or of a load that the compiler moved, has no name of its own. */
static const char *choice_text(ranger *r, node *phi, unsigned depth)
{
    arc *arcs = block_arcs(r, phi->block);
    const char *first = value_text(r, phi_argument(r, phi, &arcs[0]), depth, false),
               *second = value_text(r, phi_argument(r, phi, &arcs[1]), depth, false);
    return strcmp(first, second) ? FORMAT(r, "(%s or %s)", first, second) : first;
}

static const char *value_text(ranger *r, node *n, unsigned depth, bool is_operand)
{
    if (n->value)
        n = unconverted(r, n);
    if (n->kind == IR_CONSTANT)
        return number_text(r, range_min(n->recorded));
    const char *name = source_name(r, n);
    if (name)
        return name;
    if (n->arity && (depth || !n->is_name))
        return operation_text(r, n, depth ? depth - 1 : 0, is_operand);
    if (n->kind == IR_PHI && depth && n->block->arc_count == 2 && !block_is_header(r, n->block))
        return choice_text(r, n, depth - 1);
    return n->is_name ? ir_dump_name(n->value, ranger_memory(r)) : "an address";
}

const char *describe_value(ranger *r, node *n)
{
    return value_text(r, n, EXPRESSION_DEPTH, false);
}

const char *describe_definition(ranger *r, node *n)
{
    return n->arity ? operation_text(r, n, EXPRESSION_DEPTH, false) : describe_value(r, n);
}

/* The test that n only passes on, as `t != 0` does for a truth value t. */
static node *underlying_test(ranger *r, node *n, bool *is_true)
{
    for (unsigned depth = 0; depth < EXPRESSION_DEPTH && (node_is(n, OP_NE) || node_is(n, OP_EQ)); depth++) {
        node *inner = unconverted(r, node_operand(r, n, 0)), *zero = node_operand(r, n, 1);
        if (!is_zero(zero) || !inner->arity || !(inner->op.type.bits == 1 || node_is_overflow_test(inner)))
            break;
        *is_true ^= node_is(n, OP_EQ);
        n = inner;
    }
    return n;
}

/* A negative value fails an unsigned upper bound, which the source's own names would not show. */
static bool hides_sign(ranger *r, node *n)
{
    node *inner = unconverted(r, n);
    return !n->op.type.is_signed && inner->op.type.is_signed && !vector_size_text(r, inner) &&
           !range_is_nonnegative(range_of_definition(r, inner));
}

typedef struct {
    node *subject; /* null if the test is not of this form */
    number low, end;
} interval_test;

/* The compiler turns `low <= x && x < end` into one unsigned comparison of x - low. */
static interval_test interval_test_of(ranger *r, node *test)
{
    interval_test found = {0};
    if (!node_is(test, OP_LE) && !node_is(test, OP_GT))
        return found;
    node *left = node_operand(r, test, 0), *bound = node_operand(r, test, 1);
    if (left->op.type.is_signed || bound->kind != IR_CONSTANT)
        return found;
    node *sum = unconverted(r, left), *subject = sum;
    bool is_shifted = node_is(sum, OP_ADD) && !source_name(r, sum) &&
                      sum->op.type.bits == left->op.type.bits && node_operand(r, sum, 1)->kind == IR_CONSTANT;
    if (is_shifted)
        subject = unconverted(r, node_operand(r, sum, 0));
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
    n = unconverted(r, n);
    bool binds_weakly = node_is(n, OP_AND) || node_is(n, OP_OR) || node_is(n, OP_XOR) ||
                        node_is(n, OP_SELECT) || node_is_comparison(n);
    return value_text(r, n, EXPRESSION_DEPTH, binds_weakly);
}

static const char *comparison_text(ranger *r, node *test, bool is_true)
{
    ordering order = op_ordering(test->op.code) ^ (is_true ? 0 : ORDER_ANY);
    interval_test within = interval_test_of(r, test);
    if (within.subject)
        return FORMAT(r, order & ORDER_GT ? "not %s <= %s < %s" : "%s <= %s < %s", number_text(r, within.low),
                      compared_text(r, within.subject), number_text(r, within.end));
    node *left = node_operand(r, test, 0), *right = node_operand(r, test, 1);
    if (order == (ORDER_LT | ORDER_EQ) && right->kind == IR_CONSTANT &&
        number_less(range_min(right->recorded), type_max(right->op.type))) {
        right = node_constant(r, right->op.type, number_offset(range_min(right->recorded), 1));
        order = ORDER_LT;
    }
    return FORMAT(r, "%s%s %s %s",
                  !(order & ORDER_GT) && order & ORDER_LT && hides_sign(r, left) ? "0 <= " : "",
                  compared_text(r, left), op_name(op_comparison(order)), compared_text(r, right));
}

static const char *outcome_text(ranger *r, node *test, bool is_true, unsigned depth)
{
    test = underlying_test(r, test, &is_true);
    if (node_is_logical(test) && depth) {
        const char *text =
            FORMAT(r, "%s %s %s", outcome_text(r, node_operand(r, test, 0), is_true, depth - 1),
                   node_is(test, OP_AND) == is_true ? "and" : "or",
                   outcome_text(r, node_operand(r, test, 1), is_true, depth - 1));
        return depth < EXPRESSION_DEPTH ? FORMAT(r, "(%s)", text) : text;
    }
    if (node_is_comparison(test))
        return comparison_text(r, test, is_true);
    if (node_is_overflow_test(test))
        return FORMAT(r, "%s to %s %s", describe_definition(r, test), is_true ? "overflow" : "fit",
                      type_text(r, test->op.subject));
    return FORMAT(r, "%s %s 0", describe_value(r, test), is_true ? "!=" : "==");
}

const char *describe_outcome(ranger *r, node *test, bool is_true)
{
    return outcome_text(r, test, is_true, EXPRESSION_DEPTH);
}

static void list_operands(ranger *r, node *n, unsigned depth, operand_list *list)
{
    bool ignored = true;
    n = underlying_test(r, unconverted(r, n), &ignored);
    if (depth && (node_is_logical(n) || node_is_comparison(n) || node_is_overflow_test(n))) {
        node *subject = interval_test_of(r, n).subject;
        list_operands(r, subject ? subject : node_operand(r, n, 0), depth - 1, list);
        list_operands(r, node_operand(r, n, 1), depth - 1, list);
        return;
    }
    for (unsigned i = 0; i < list->count; i++)
        if (list->shown[i] == n)
            return;
    if (n->kind != IR_CONSTANT && list->count < MAX_SHOWN)
        list->shown[list->count++] = n;
}

operand_list describe_list_operands(ranger *r, node *test)
{
    operand_list list = {0};
    list_operands(r, test, EXPRESSION_DEPTH, &list);
    return list;
}

const char *describe_known(ranger *r, node *n, point at)
{
    const range *values = range_at(r, n, at);
    /* A size is never negative, which the engine cannot know of two pointers' difference. */
    if ((range_is_full(values) && values->type.bits >= 32) ||
        (vector_size_text(r, n) && !range_is_nonnegative(values)))
        return FORMAT(r, "%s can be anything", describe_value(r, n));
    return FORMAT(r, "%s is in %s", describe_value(r, n), describe_range(r, values));
}
