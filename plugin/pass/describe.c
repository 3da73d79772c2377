#include "pass/describe.h"

#include "pass/inspect.h"

#include <ctype.h>
#include <string.h>

enum { EXPRESSION_DEPTH = 4, MAX_SHOWN = 6 };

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

static const char *operation_text(ranger *r, node *n, unsigned depth, bool is_operand)
{
    const char *name = operator_of(n), *operand[MAX_OPERANDS] = {"", "", ""};
    bool is_call = isalpha((unsigned char)*name) && !node_is(n, OP_CONVERT) && !node_is(n, OP_SELECT);
    for (unsigned i = 0; i < n->arity; i++)
        operand[i] = value_text(r, node_operand(r, n, i), depth, !is_call);
    if (node_is(n, OP_CONVERT))
        return FORMAT(r, "(%s)%s", type_text(r, n->op.type), operand[0]);
    if (is_call)
        return FORMAT(r, "%s(%s%s%s)", name, operand[0], n->arity > 1 ? ", " : "", operand[1]);
    if (n->arity == 1)
        return FORMAT(r, "%s%s", name, operand[0]);
    const char *text = node_is(n, OP_SELECT) ? FORMAT(r, "%s ? %s : %s", operand[0], operand[1], operand[2])
                                             : FORMAT(r, "%s %s %s", operand[0], name, operand[1]);
    return is_operand ? FORMAT(r, "(%s)", text) : text;
}

static const char *value_text(ranger *r, node *n, unsigned depth, bool is_operand)
{
    char digits[NUMBER_TEXT_SIZE];
    if (n->value)
        n = unconverted(r, n);
    if (n->kind == IR_CONSTANT)
        return FORMAT(r, "%s", number_print(range_min(n->recorded), digits));
    const char *name = source_name(r, n);
    if (name)
        return name;
    if (n->arity && (depth || !n->is_name))
        return operation_text(r, n, depth ? depth - 1 : 0, is_operand);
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
        if (zero->kind != IR_CONSTANT || !range_contains_zero(zero->recorded) || !inner->arity ||
            !(inner->op.type.bits == 1 || node_is_overflow_test(inner)))
            break;
        *is_true ^= node_is(n, OP_EQ);
        n = inner;
    }
    return n;
}

static bool is_logical(const node *n)
{
    return n->op.type.bits == 1 && (node_is(n, OP_AND) || node_is(n, OP_OR));
}

/* A negative value fails an unsigned upper bound, which the source's own names would not show. */
static bool hides_sign(ranger *r, node *n)
{
    return !n->op.type.is_signed && unconverted(r, n)->op.type.is_signed &&
           !range_is_nonnegative(range_of_definition(r, unconverted(r, n)));
}

static const char *comparison_text(ranger *r, node *test, bool is_true)
{
    ordering order = op_ordering(test->op.code) ^ (is_true ? 0 : ORDER_ANY);
    node *left = node_operand(r, test, 0), *right = node_operand(r, test, 1);
    if (order == (ORDER_LT | ORDER_EQ) && right->kind == IR_CONSTANT &&
        number_less(range_min(right->recorded), type_max(right->op.type))) {
        right = node_constant(r, right->op.type, number_offset(range_min(right->recorded), 1));
        order = ORDER_LT;
    }
    return FORMAT(r, "%s%s %s %s",
                  !(order & ORDER_GT) && order & ORDER_LT && hides_sign(r, left) ? "0 <= " : "",
                  describe_value(r, unconverted(r, left)), op_name(op_comparison(order)),
                  describe_value(r, unconverted(r, right)));
}

static const char *outcome_text(ranger *r, node *test, bool is_true, unsigned depth)
{
    test = underlying_test(r, test, &is_true);
    if (is_logical(test) && depth) {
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

typedef struct {
    unsigned count;
    node *shown[MAX_SHOWN];
} operand_list;

static void list_operands(ranger *r, node *n, unsigned depth, operand_list *list)
{
    bool ignored = true;
    n = underlying_test(r, unconverted(r, n), &ignored);
    if (depth && (is_logical(n) || node_is_comparison(n) || node_is_overflow_test(n))) {
        list_operands(r, node_operand(r, n, 0), depth - 1, list);
        list_operands(r, node_operand(r, n, 1), depth - 1, list);
        return;
    }
    for (unsigned i = 0; i < list->count; i++)
        if (list->shown[i] == n)
            return;
    if (n->kind != IR_CONSTANT && list->count < MAX_SHOWN)
        list->shown[list->count++] = n;
}

const char *describe_operands(ranger *r, node *test, point at)
{
    operand_list list = {0};
    list_operands(r, test, EXPRESSION_DEPTH, &list);
    const char *text = "";
    for (unsigned i = 0; i < list.count; i++) {
        const range *values = range_at(r, list.shown[i], at);
        const char *known =
            range_is_full(values) ? "can be anything" : FORMAT(r, "is in %s", describe_range(r, values));
        text = FORMAT(r, "%s%s%s %s", text, i ? "; " : "", describe_value(r, list.shown[i]), known);
    }
    return text;
}
