#include "explain/describe.h"

#include "suggest/idiom.h"
#include "host/host.h"
#include "host/source.h"
#include "range/real.h"

#include <ctype.h>
#include <string.h>

/* Values that a choice lists; one between more is only placed. */
enum { MAX_CHOICES = 4 };

static const char *source_name(ranger *r, const node *n)
{
    return idiom_name(r, n, ir_source_name);
}

node *describe_unconverted(ranger *r, node *n)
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

const char *describe_type(ranger *r, int_type type)
{
    if (type_is_float(type))
        return type_equal(type, binary32()) ? "float" : "double";
    return PHRASE(r, "%sint%u", type.is_signed ? "" : "u", type.bits);
}

static const char *value_text(ranger *r, node *n, unsigned depth, bool is_operand);

/* The compiler writes an unsigned subtraction of a constant as the addition of a huge one. */
static number as_signed(const node *constant)
{
    return number_from_bits(type_of(constant->op.type.bits, true), range_min(constant->recorded).low);
}

const char *describe_number(ranger *r, number value)
{
    char digits[NUMBER_TEXT_SIZE];
    return PHRASE(r, "%s", number_print(value, digits));
}

/* A subnormal's range also has the zero that it may be read as. */
static const char *float_text(ranger *r, const range *constant)
{
    char digits[REAL_TEXT_SIZE];
    number place = range_is_nonnegative(constant) ? range_max(constant) : range_min(constant);
    return PHRASE(r, "%s", real_print(constant->type, real_of(place), digits));
}

static bool is_cast(const node *n)
{
    return node_is(n, OP_CONVERT) || node_is(n, OP_FLOAT_RESIZE) || node_is(n, OP_FROM_INTEGER) ||
           node_is(n, OP_TO_INTEGER);
}

static const char *operation_text(ranger *r, node *n, unsigned depth, bool is_operand)
{
    const char *name = operator_of(n), *operand[MAX_OPERANDS] = {"", "", ""};
    bool is_call = isalpha((unsigned char)name[strlen(name) - 1]) && !is_cast(n) && !node_is(n, OP_SELECT);
    for (unsigned i = 0; i < n->arity; i++)
        operand[i] = value_text(r, node_operand(r, n, i), depth, !is_call);
    if (is_cast(n))
        return PHRASE(r, "(%s)%s", describe_type(r, n->op.type), operand[0]);
    if (is_call)
        return PHRASE(r, "%s(%s%s%s)", name, operand[0], n->arity > 1 ? ", " : "", operand[1]);
    if (n->arity == 1)
        return PHRASE(r, "%s%s", node_is(n, OP_NOT) && n->op.type.bits == 1 ? "!" : name, operand[0]);
    node *second = node_operand(r, n, 1);
    if (!strcmp(name, "-") && node_operand(r, n, 0)->kind == IR_CONSTANT &&
        range_contains_zero(node_operand(r, n, 0)->recorded))
        return PHRASE(r, "-%s", operand[1]);
    if (!strcmp(name, "+") && !type_is_float(n->op.type) && second->kind == IR_CONSTANT &&
        number_is_negative(as_signed(second))) {
        name = "-";
        operand[1] = describe_number(r, number_negate(as_signed(second)));
    }
    const char *text = node_is(n, OP_SELECT) ? PHRASE(r, "%s ? %s : %s", operand[0], operand[1], operand[2])
                                             : PHRASE(r, "%s %s %s", operand[0], name, operand[1]);
    return is_operand ? PHRASE(r, "(%s)", text) : text;
}

/* The result of a `?:`, or of a load that the compiler moved, has no name of its own. Null if it is too long.
 */
static const char *choice_text(ranger *r, node *phi, unsigned depth)
{
    const char *choices[MAX_CHOICES], *text = NULL;
    unsigned count = 0;
    bool has_variable = false;
    arc *arcs = block_arcs(r, phi->block);
    for (unsigned i = 0; i < phi->block->arc_count; i++) {
        node *argument = phi_argument(r, phi, &arcs[i]);
        const char *choice = value_text(r, argument, depth, false);
        has_variable |= argument->kind != IR_CONSTANT;
        unsigned seen = 0;
        while (seen < count && strcmp(choices[seen], choice))
            seen++;
        if (seen == MAX_CHOICES)
            return NULL;
        if (seen == count)
            text = count ? PHRASE(r, "%s or %s", text, choice) : choice;
        choices[seen] = choice;
        count += seen == count;
    }
    /* Its range will list the constants. */
    if (!has_variable && count > 2)
        return NULL;
    return count > 1 ? PHRASE(r, "(%s)", text) : text;
}

static const char *unnamed_text(ranger *r, const node *n)
{
    if (!n->is_name)
        return "an address";
    /* Whoever reads a dump has the compiler's names beside it. */
    if (host_dump_level() == DUMP_DETAILS)
        return ir_dump_name(n->value, ranger_memory(r));
    if (!n->stmt)
        return n->kind == IR_PARAMETER ? "<a parameter>" : "<an unset value>";
    return PHRASE(r, "<%s in line %u>",
                  n->kind == IR_LOAD   ? "a load"
                  : n->kind == IR_CALL ? "a call"
                                       : "a value",
                  describe_line(n));
}

static const char *value_text(ranger *r, node *n, unsigned depth, bool is_operand)
{
    if (n->value)
        n = describe_unconverted(r, n);
    if (is_float_constant(n))
        return float_text(r, n->recorded);
    if (n->kind == IR_CONSTANT)
        return describe_number(r, range_min(n->recorded));
    const char *name = source_name(r, n);
    /* The source's name for a call leaves out its arguments. */
    if (name && !(op_is_floating(n->op.code) && depth && strstr(name, "(...)")))
        return name;
    container_size size = idiom_size(r, n, ir_source_name);
    if (size.owner && size.unit == 1)
        return PHRASE(r, "%ssize()", size.owner);
    if (size.owner)
        return PHRASE(r, is_operand ? "(%ssize() * %s)" : "%ssize() * %s", size.owner,
                      describe_number(r, number_of(size.unit)));
    if (n->arity && (depth || !n->is_name))
        return operation_text(r, n, depth ? depth - 1 : 0, is_operand);
    bool is_choice =
        n->kind == IR_PHI && depth && n->block->arc_count <= 2 * MAX_CHOICES && !block_is_header(r, n->block);
    const char *choice = is_choice ? choice_text(r, n, depth - 1) : NULL;
    return choice ? choice : unnamed_text(r, n);
}

const char *describe_operand(ranger *r, node *n)
{
    return value_text(r, n, EXPRESSION_DEPTH, true);
}

const char *describe_value(ranger *r, node *n)
{
    return value_text(r, n, EXPRESSION_DEPTH, false);
}

const char *describe_definition(ranger *r, node *n)
{
    return n->arity ? operation_text(r, n, EXPRESSION_DEPTH, false) : describe_value(r, n);
}
