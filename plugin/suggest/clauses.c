/* Writes a suggestion in C. A relation is built as text and as nodes together, so that the provers are asked
   about the very expression that the user is given. */
#include "host/source.h"
#include "ranger/anchors.h"
#include "suggest/idiom.h"
#include "suggest/state.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *text; /* null for an empty sum */
    node *node;
    bool is_compound;
} expression;

typedef struct {
    ranger *r;
    const suggestion *p;
    point at;
    int_type type; /* that the clauses are computed in */
    const char *cast;
} writer;

#define TEXT(r, ...) arena_format(ranger_memory(r), __VA_ARGS__)

static const char *literal(ranger *r, i128 value)
{
    char digits[NUMBER_TEXT_SIZE];
    return TEXT(r, "%s%s", number_print(number_of(value), digits), value > INT64_MAX ? "u" : "");
}

static const input *input_of(const suggestion *p, const node *atom)
{
    const input *x = p->input;
    while (x->node != atom)
        x++;
    return x;
}

static bool is_direct(const linear *sum)
{
    return sum->count == 2 && sum->term[0].factor == -sum->term[1].factor &&
           (sum->constant == 0 || sum->constant == -1);
}

bool relation_is_unsigned(const linear *relation)
{
    bool is_wide = false, has_wide_unsigned = false;
    for (unsigned i = 0; i < relation->count; i++) {
        int_type type = relation->term[i].atom->op.type;
        is_wide |= type.bits > 32;
        has_wide_unsigned |= type.bits > 32 && !type.is_signed;
    }
    return has_wide_unsigned || (is_wide && !is_direct(relation));
}

static expression constant(const writer *w, i128 value)
{
    return (expression){literal(w->r, value), node_constant(w->r, w->type, number_of(value))};
}

/* Beside an operand of the working type, C converts one of the same sign by itself. */
static expression operand(const writer *w, node *atom, bool is_first)
{
    int_type type = atom->op.type;
    bool needs_cast = !type_equal(type, w->type) && (is_first || (type.is_signed && !w->type.is_signed));
    return (expression){TEXT(w->r, "%s%s", needs_cast ? w->cast : "", input_of(w->p, atom)->name),
                        node_converted(w->r, node_of(w->r, atom->value, w->at), w->type, w->at)};
}

static expression combined(const writer *w, expression a, op_code code, expression b)
{
    if (!a.text && code == OP_ADD)
        return b;
    a = a.text ? a : constant(w, 0);
    operation op = {.code = code, .wraps = !w->type.is_signed && code != OP_DIV, .type = w->type};
    bool is_sum = code == OP_ADD || code == OP_SUB;
    return (expression){
        TEXT(w->r, a.is_compound && !is_sum ? "(%s) %s %s" : "%s %s %s", a.text, op_name(code), b.text),
        node_operation(w->r, op, a.node, b.node, w->at), is_sum};
}

static expression scaled(const writer *w, term t, bool is_first)
{
    i128 size = t.factor < 0 ? -t.factor : t.factor;
    expression x = operand(w, t.atom, is_first || size > 1);
    return size > 1 ? combined(w, x, OP_MUL, constant(w, size)) : x;
}

/* The terms of one sign, as positive ones. */
static expression side(const writer *w, const linear *sum, int sign, bool starts_cast)
{
    expression all = {0};
    for (unsigned i = 0; i < sum->count; i++)
        if (sum->term[i].factor * sign > 0)
            all = combined(w, all, OP_ADD, scaled(w, sum->term[i], starts_cast && !all.text));
    return all;
}

static clause compared(const writer *w, expression a, bool is_strict, expression b)
{
    a = a.text ? a : constant(w, 0);
    b = b.text ? b : constant(w, 0);
    op_code code = is_strict ? OP_LT : OP_LE;
    return (clause){TEXT(w->r, "%s %s %s", a.text, op_name(code), b.text),
                    node_comparison(w->r, code, a.node, b.node, w->at)};
}

/* In a type in which nothing can overflow. */
static clause signed_clause(const writer *w, const linear *sum)
{
    bool is_plain =
        is_direct(sum) && sum->term[0].atom->op.type.is_signed == sum->term[1].atom->op.type.is_signed;
    i128 rest = sum->constant == -1 ? 0 : sum->constant;
    expression left = side(w, sum, -1, !is_plain), right = side(w, sum, 1, false);
    if (right.is_compound || rest > 0 || !left.text)
        right = side(w, sum, 1, true);
    if (!left.text && rest)
        left = constant(w, -rest);
    else if (rest < 0 && right.text)
        left = combined(w, left, OP_ADD, constant(w, -rest));
    else if (rest)
        right = combined(w, right, OP_ADD, constant(w, rest));
    return compared(w, left, sum->constant == -1, right);
}

/* a + 2 b + 3 <= n becomes a <= n && b <= (n - a) / 2 && 3 <= n - a - b * 2, in which no difference wraps. */
static unsigned unsigned_clauses(const writer *w, const linear *sum, clause *out)
{
    expression room = side(w, sum, 1, !is_direct(sum));
    if (sum->constant > 0)
        room = combined(w, room, OP_ADD, constant(w, sum->constant));
    unsigned count = 0, last = 0;
    for (unsigned i = 0; i < sum->count; i++)
        last = sum->term[i].factor < 0 ? i : last;
    bool is_strict = sum->constant == -1 && sum->term[last].factor == -1;
    for (unsigned i = 0; i < sum->count; i++) {
        term t = sum->term[i];
        if (t.factor > 0)
            continue;
        expression share = t.factor == -1 ? room : combined(w, room, OP_DIV, constant(w, -t.factor));
        out[count++] = compared(w, operand(w, t.atom, false), is_strict && i == last, share);
        room = combined(w, room, OP_SUB, scaled(w, t, false));
    }
    if (sum->constant < 0 && !is_strict)
        out[count++] = compared(w, constant(w, -sum->constant), false, room);
    return count;
}

/* So that equal relations read the same. The result is good for nothing but writing. */
static linear in_order_of_names(const suggestion *p, linear sum)
{
    for (unsigned i = 1; i < sum.count; i++)
        for (term *t = &sum.term[i];
             t > sum.term && strcmp(input_of(p, t[-1].atom)->name, input_of(p, t->atom)->name) > 0; t--) {
            term moved = *t;
            *t = t[-1];
            t[-1] = moved;
        }
    return sum;
}

unsigned relation_clauses(ranger *r, const suggestion *p, const linear *relation, clause out[MAX_TERMS + 1])
{
    bool is_unsigned = relation_is_unsigned(relation);
    writer w = {r, p, {0}, type_of(64, !is_unsigned), is_unsigned ? "(unsigned long long)" : "(long long)"};
    for (unsigned i = 0; i < relation->count; i++) {
        node *own = node_of(r, relation->term[i].atom->value, w.at);
        if (!w.at.block || (own->stmt && !runs_before(r, own->block, own->stmt, w.at)))
            w.at = point_of(own);
        /* Where there is a container, its header has declared the name. */
        if (is_unsigned && input_of(p, relation->term[i].atom)->container && own->op.type.bits == 64)
            w.cast = "(size_t)";
    }
    linear sum = in_order_of_names(p, *relation);
    if (is_unsigned)
        return unsigned_clauses(&w, &sum, out);
    out[0] = signed_clause(&w, &sum);
    return 1;
}

static const char *conjoined(ranger *r, const char *all, const char *more)
{
    const char *framed = TEXT(r, " && %s && ", more);
    return strstr(all, framed) ? all : TEXT(r, "%s%s", all, framed + strlen(" && "));
}

/* The function tests these pointers, so the premise cannot follow them untested. */
static const char *with_null_tests(ranger *r, const char *all, node *n)
{
    if (n->arity)
        return with_null_tests(r, all, node_operand(r, n, 0));
    ir_value address = n->kind == IR_LOAD ? ir_read_name(n->stmt, 0) : NULL;
    node *pointer = address ? node_of(r, address, point_of(n)) : NULL;
    if (!pointer || !is_input(r, pointer))
        return all;
    all = with_null_tests(r, all, pointer);
    return uses_of(r, pointer)->branches.count
               ? conjoined(r, all, TEXT(r, "%s != 0", idiom_name(r, pointer, ir_entry_name)))
               : all;
}

static const char *with_bounds(ranger *r, const char *all, const input *x)
{
    i128 low = -floor_quotient(-x->low, x->unit), high = floor_quotient(x->high, x->unit);
    bool has_low = x->low > input_floor(x), has_high = x->high < input_ceiling(x);
    if (x->node->op.type.bits == 1 && low == high)
        return conjoined(r, all, TEXT(r, "%s%s", low ? "" : "!", x->name));
    if (low == high && x->unit == 1)
        return conjoined(r, all, TEXT(r, "%s == %s", x->name, literal(r, low)));
    if (has_low)
        all = conjoined(r, all,
                        x->container && low == 1 ? TEXT(r, "!%sempty()", x->container)
                                                 : TEXT(r, "%s >= %s", x->name, literal(r, low)));
    /* Of `i < 16` and `i <= 15`, the source is likelier to have the even number. */
    if (has_high)
        all = conjoined(r, all,
                        TEXT(r, "%s %s %s", x->name, high & 1 ? "<" : "<=", literal(r, high + (high & 1))));
    for (unsigned i = 0; i < x->hole_count; i++)
        if (x->low <= x->hole[i] && x->hole[i] <= x->high)
            all = conjoined(r, all,
                            x->hole[i] == INT64_MIN ? TEXT(r, "%s >= %s", x->name, literal(r, x->hole[i] + 1))
                                                    : TEXT(r, "%s != %s", x->name, literal(r, x->hole[i])));
    return all;
}

/* So that equal premises read the same. */
static int by_name(const void *a, const void *b)
{
    return strcmp(((const input *)a)->name, ((const input *)b)->name);
}

const char *suggestion_text(const suggester *s, const suggestion *found, arena *memory)
{
    ranger *r = s->r;
    const char *const joint = " && ", *all = joint;
    input sorted[MAX_INPUTS];
    memcpy(sorted, found->input, sizeof sorted);
    qsort(sorted, found->input_count, sizeof *sorted, by_name);
    for (const input *x = sorted; x < sorted + found->input_count; x++)
        if (with_bounds(r, joint, x) != joint)
            all = with_bounds(r, with_null_tests(r, all, x->node), x);
    if (found->filled)
        all = conjoined(r, with_null_tests(r, all, found->end[0]), TEXT(r, "!%sempty()", found->filled));
    for (const linear *relation = found->relation; relation < found->relation + found->relation_count;
         relation++) {
        clause clauses[MAX_TERMS + 1];
        for (unsigned i = 0; i < relation->count; i++)
            all = with_null_tests(r, all, relation->term[i].atom);
        for (unsigned i = 0, count = relation_clauses(r, found, relation, clauses); i < count; i++)
            all = conjoined(r, all, clauses[i].text);
    }
    return all == joint
               ? NULL
               : arena_format(memory, "%.*s", (int)(strlen(all) - 2 * strlen(joint)), all + strlen(joint));
}
