#include "nests.h"

#include "sample.h"

enum { MAX_NAMES = 64, CURSORS = 2, NEST_DEPTH = 3 };

typedef struct {
    ir_function *fn;
    int_type type;
    bool wraps;
    ir_block b; /* that is being filled */
    unsigned count;
    ir_value name[MAX_NAMES]; /* that can be used here */
    ir_value cursor[CURSORS];
} writer;

static ir_value constant(writer *w, int value)
{
    return mock_constant(w->fn, w->type, (i128)number_from_bits(w->type, (u128)(i128)value).low);
}

static ir_value binary(writer *w, op_code code, ir_value a, ir_value b)
{
    operation op = {.code = (uint8_t)code, .wraps = w->wraps, .type = w->type};
    op.lenient = code == OP_SHIFT_LEFT || code == OP_SHIFT_RIGHT;
    return mock_operation(w->fn, w->b, op, (ir_value[]){a, b});
}

static ir_value converted(writer *w, ir_value v, int_type type)
{
    return mock_operation(w->fn, w->b, (operation){.code = OP_CONVERT, .type = type}, &v);
}

static ir_value leaf(writer *w)
{
    switch (sample_below(8)) {
    case 0:
        return constant(w, (int)sample_below(6) - 1);
    case 1:
        return w->cursor[sample_below(CURSORS)];
    case 2:
    case 3:
        return w->name[w->count - 1];
    default:
        return w->name[sample_below(w->count)];
    }
}

static ir_value parameter(writer *w)
{
    return w->name[sample_below(w->fn->parameters.count)];
}

static ir_value expression(writer *w, unsigned depth)
{
    static const op_code rare[] = {OP_DIV,         OP_REM,        OP_MIN, OP_MAX,       OP_AND,
                                   OP_SHIFT_RIGHT, OP_SHIFT_LEFT, OP_OR,  OP_REM_FLOOR, OP_DIV_FLOOR};
    if (!depth || !sample_below(4))
        return leaf(w);
    ir_value a = expression(w, depth - 1);
    switch (sample_below(12)) {
    case 0:
    case 1:
        return binary(w, OP_MUL, a, sample_below(2) ? parameter(w) : leaf(w));
    case 2:
    case 3:
        return binary(w, OP_SUB, a, expression(w, depth - 1));
    case 4:
    case 5:
        return binary(w, rare[sample_below(sizeof rare / sizeof *rare)], a,
                      sample_below(2) ? constant(w, 1 + (int)sample_below(3)) : leaf(w));
    case 6:
        return converted(w, converted(w, a, type_of(w->type.bits - sample_below(2), sample_below(2))),
                         w->type);
    case 7: {
        op_code code = sample_below(2) ? OP_NOT : w->type.is_signed && sample_below(2) ? OP_ABS : OP_NEGATE;
        return mock_operation(w->fn, w->b,
                              (operation){.code = (uint8_t)code, .wraps = w->wraps, .type = w->type}, &a);
    }
    default:
        return binary(w, OP_ADD, a, expression(w, depth - 1));
    }
}

static op_code any_comparison(void)
{
    return (op_code)(OP_LT + sample_below(sample_below(3) ? 4 : 6));
}

/* Ends the block with a test, often one that sees a negative number as a large one. */
static void compare(writer *w, op_code code, ir_value a, ir_value b)
{
    if (w->type.is_signed && !sample_below(4)) {
        int_type plain = type_of(w->type.bits < 60 ? w->type.bits + sample_below(3) : w->type.bits, false);
        a = converted(w, a, plain);
        b = converted(w, b, plain);
    }
    mock_condition(w->fn, w->b, code, a, b);
}

static ir_block follow(writer *w, ir_block from, ir_edge *way)
{
    ir_block to = mock_block(w->fn);
    *way = mock_edge(w->fn, from, to);
    return to;
}

/* The false edge leads to a block that returns. */
static void write_exit(writer *w)
{
    ir_block test = w->b;
    if (sample_below(5)) {
        ir_value a = expression(w, 2);
        compare(w, any_comparison(), a, sample_below(3) ? parameter(w) : expression(w, 1));
    } else {
        operation op = {.code = (uint8_t)(OP_ADD_OVERFLOWS + sample_below(3)),
                        .type = type_of(1, false),
                        .subject = w->type};
        ir_value flag = mock_operation(w->fn, w->b, op, (ir_value[]){expression(w, 1), leaf(w)});
        mock_condition(w->fn, w->b, OP_EQ, flag, mock_constant(w->fn, op.type, 0));
    }
    follow(w, test, &test->branch.if_false);
    w->b = follow(w, test, &test->branch.if_true);
}

static void write_advance(writer *w)
{
    ir_value *cursor = &w->cursor[sample_below(CURSORS)];
    ir_value by = sample_below(2)   ? constant(w, 1 + (int)sample_below(2))
                  : sample_below(2) ? leaf(w)
                                    : binary(w, OP_AND, mock_load(w->fn, w->b, w->type), constant(w, 3));
    *cursor = binary(w, sample_below(5) ? OP_ADD : OP_SUB, *cursor, by);
}

static void write_body(writer *w, unsigned depth);

static void write_choice(writer *w, unsigned depth)
{
    writer before = *w;
    ir_value other = leaf(w), a = sample_below(3) ? expression(w, 1) : mock_load(w->fn, w->b, w->type);
    bool is_extreme = !sample_below(3);
    compare(w, any_comparison(), a, is_extreme ? other : leaf(w));
    w->b = follow(w, before.b, &before.b->branch.if_true);
    if (sample_below(3))
        write_body(w, depth);
    ir_value chosen = is_extreme ? a : expression(w, 1);
    ir_block merge = follow(w, w->b, &w->b->branch.if_false);
    before.b->branch.if_false = mock_edge(w->fn, before.b, merge);
    w->b = merge;
    w->count = before.count;
    for (unsigned i = 0; i <= CURSORS; i++) {
        ir_value phi = mock_phi(w->fn, merge, w->type);
        mock_add_argument(w->fn, phi, i < CURSORS ? w->cursor[i] : chosen);
        mock_add_argument(w->fn, phi, i < CURSORS ? before.cursor[i] : other);
        *(i < CURSORS ? &w->cursor[i] : &w->name[w->count++]) = phi;
    }
}

static ir_value header_phi(writer *w, ir_value start)
{
    ir_value phi = mock_phi(w->fn, w->b, w->type);
    mock_add_argument(w->fn, phi, start);
    return phi;
}

/* Returns the block whose false edge is still to be made, and leaves the loop. */
static ir_block write_loop_test(writer *w, ir_value counter, ir_value limit, bool falls)
{
    static const op_code tests[2][4] = {{OP_LT, OP_LT, OP_LE, OP_NE}, {OP_GT, OP_GT, OP_GE, OP_NE}};
    ir_block test = w->b;
    compare(w, tests[falls][sample_below(4)], sample_below(4) ? counter : binary(w, OP_ADD, counter, leaf(w)),
            limit);
    w->b = follow(w, test, &test->branch.if_true);
    return test;
}

static void write_loop(writer *w, unsigned depth)
{
    bool falls = !sample_below(4), tests_first = sample_below(4);
    ir_value low = sample_below(2) ? constant(w, (int)sample_below(2)) : expression(w, 1);
    ir_value high = sample_below(2) ? parameter(w) : expression(w, 1);
    ir_value step = sample_below(6) ? constant(w, sample_below(3) ? 1 : 2 + (int)sample_below(2)) : leaf(w);
    w->b = follow(w, w->b, &w->b->branch.if_false);
    ir_block header = w->b = follow(w, w->b, &w->b->branch.if_false);
    ir_value counter = header_phi(w, falls ? high : low), phis[CURSORS], after[CURSORS];
    for (unsigned i = 0; i < CURSORS; i++)
        after[i] = phis[i] = w->cursor[i] = header_phi(w, w->cursor[i]);
    unsigned count = w->count;
    ir_block test = tests_first ? write_loop_test(w, counter, falls ? low : high, falls) : NULL;
    w->name[w->count++] = counter;
    write_body(w, depth);
    ir_value next = binary(w, falls ? OP_SUB : OP_ADD, counter, step);
    test = test ? test : write_loop_test(w, next, falls ? low : high, falls);
    w->b->branch.if_false = mock_edge(w->fn, w->b, header);
    mock_add_argument(w->fn, counter, next);
    for (unsigned i = 0; i < CURSORS; i++) {
        mock_add_argument(w->fn, phis[i], w->cursor[i]);
        w->cursor[i] = tests_first ? after[i] : w->cursor[i];
    }
    w->count = count;
    w->name[w->count++] = counter;
    w->b = follow(w, test, &test->branch.if_false);
}

static void write_body(writer *w, unsigned depth)
{
    for (unsigned left = 1 + sample_below(3); left-- && w->count + 2 * NEST_DEPTH + 2 < MAX_NAMES;) {
        unsigned kind = sample_below(depth ? 8 : 5);
        if (kind < 3)
            write_exit(w);
        else if (kind < 5)
            write_advance(w);
        else
            (kind == 5 ? write_choice : write_loop)(w, depth - 1);
    }
}

void generate_nest(ir_function *fn, unsigned bits)
{
    writer w = {fn, type_of(bits, sample_below(2))};
    w.wraps = !w.type.is_signed || sample_below(2);
    w.b = mock_block(fn);
    for (unsigned left = bits == 5 ? 2 : 3; left--;)
        w.name[w.count++] = mock_parameter(fn, w.type);
    w.cursor[0] = constant(&w, 0);
    w.cursor[1] = parameter(&w);
    write_loop(&w, NEST_DEPTH - 1);
    mock_finish(fn);
}
