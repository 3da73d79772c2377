#include "explain/verify.h"

#include "explain/describe.h"
#include "ranger/calls.h"
#include "host/floats.h"
#include "range/reals.h"
#include "host/program.h"

/* Conversions and PHIs between a call and its return; past that, a test may end a tail call. */
enum { TAIL_DEPTH = 4 };

static bool is_result_of_call(pass *p, node *n, unsigned depth)
{
    if (!n || !depth || n->kind == IR_CALL)
        return n && depth;
    if (node_is(n, OP_CONVERT))
        return is_result_of_call(p, node_operand(p->r, n, 0), depth - 1);
    for (unsigned i = 0; n->kind == IR_PHI && i < n->block->arc_count; i++)
        if (is_result_of_call(p, phi_argument(p->r, n, &block_arcs(p->r, n->block)[i]), depth - 1))
            return true;
    return false;
}

static void note(pass *p, ir_stmt stmt, node *name, const range *values,
                 void (*verify)(pass *, const change *))
{
    /* Deep recursion counts on its tail calls. */
    if (ir_is_only_returned(name->value) && is_result_of_call(p, name, TAIL_DEPTH))
        return;
    LIST_PUSH(p->memory, p->claims,
              ((change){.stmt = stmt, .verify = verify, .subject = name, .holds = values}));
}

static void note_promise(pass *p, node *result);

void verify_note_range(pass *p, node *name, const range *values)
{
    if (values != node_recorded(p->r, name))
        note(p, name->stmt, name, values, verify_after);
}

void verify_note_definition(pass *p, node *name)
{
    if (is_library_result(p->r, name))
        note_promise(p, name);
    const range *values = range_of_definition(p->r, name);
    if (values != node_recorded(p->r, name))
        note(p, name->stmt, name, values, verify_after);
}

void verify_note_uses(pass *p, block *b, ir_stmt stmt)
{
    point at = point_before(b, stmt);
    ir_value value;
    for (unsigned i = 0; (value = ir_read_name(stmt, i)); i++) {
        node *name = node_of(p->r, value, at);
        const range *values = range_at(p->r, name, at);
        /* A parameter has no statement to be tested after, and a float's definition is not visited. */
        bool is_tested = name->stmt && !type_is_float(name->op.type);
        if (values != (is_tested ? range_of_definition(p->r, name) : node_recorded(p->r, name)))
            note(p, stmt, name, values, verify_before);
    }
}

static ir_value compute(edit_cursor *at, op_code code, int_type type, ir_value first, ir_value second)
{
    operation op = {
        .code = (uint8_t)code, .wraps = true, .type = op_ordering(code) ? type_of(1, false) : type};
    return edit_compute(at, op, (ir_value[]){first, second});
}

static ir_value with_constant(edit_cursor *at, op_code code, int_type type, ir_value first, u128 pattern)
{
    return compute(at, code, type, first, edit_constant(type, number_from_bits(type, pattern)));
}

ir_value verify_membership(edit_cursor *at, ir_value value, const range *values)
{
    int_type type = type_of(values->type.bits, false), truth = type_of(1, false);
    ir_value pattern = edit_convert(at, value, type), ok = edit_constant(truth, number_of(0)),
             above_low = NULL;
    for (unsigned i = 0; i < values->count; i++) {
        above_low = with_constant(at, OP_SUB, type, pattern, range_interval(values, i).low.low);
        ir_value within =
            with_constant(at, OP_LE, type, above_low, values->part[i].last - values->part[i].first);
        ok = i ? compute(at, OP_OR, truth, ok, within) : within;
    }
    if (values->stride & (values->stride - 1)) {
        above_low = with_constant(at, OP_SUB, type, pattern, range_min(values).low);
        ir_value rest = with_constant(at, OP_REM, type, above_low, values->stride);
        ok = compute(at, OP_AND, truth, ok, with_constant(at, OP_EQ, type, rest, 0));
    }
    u128 known = values->bits.zeros | values->bits.ones;
    if (known && !range_is_single(values)) {
        ir_value masked = with_constant(at, OP_AND, type, pattern, known);
        ok = compute(at, OP_AND, truth, ok, with_constant(at, OP_EQ, type, masked, values->bits.ones));
    }
    return ok;
}

/* By the bits, so that the test neither raises an exception nor depends on the arithmetic mode. */
static ir_value float_membership(edit_cursor *at, ir_value value, const range *values)
{
    int_type type = type_of(values->type.bits, true);
    ir_value bits = edit_float_bits(at, value),
             sign = with_constant(at, OP_SHIFT_RIGHT, type, bits, type.bits - 1U);
    ir_value place =
        compute(at, OP_XOR, type, bits, with_constant(at, OP_AND, type, sign, type_max(type).low));
    range stored = ir_ignores_zero_signs() ? reals_with_either_zero(values) : *values;
    stored = reals_as_stored(&stored);
    return verify_membership(at, place, &stored);
}

void verify_assert(pass *p, edit_cursor *at, ir_value ok, const char *what, ir_value shown, const char *claim)
{
    ir_position place = ir_position_of(at->anchor);
    const char *before =
        arena_format(p->memory, "%s:%u:%u: rvrp verify: in %s, %s is ", place.file ? place.file : "?",
                     place.line, place.column, ir_function_name(p->fn), what);
    edit_assert(at, ok, before, shown, arena_format(p->memory, ", claimed %s\n", claim));
}

static void verify_range(pass *p, const change *c, bool after)
{
    edit_cursor at = {p->fn, c->stmt, after, true, NULL};
    if (!edit_can_insert(p->fn, c->stmt, after))
        return;
    const char *what = describe_value(p->r, c->subject);
    ir_value value = pass_emit(p, &at, c->subject);
    ir_value ok =
        (type_is_float(c->holds->type) ? float_membership : verify_membership)(&at, value, c->holds);
    verify_assert(p, &at, ok, what, value, describe_range(p->r, c->holds));
}

void verify_before(pass *p, const change *c)
{
    verify_range(p, c, false);
}

void verify_after(pass *p, const change *c)
{
    verify_range(p, c, true);
}

void verify_replacement(pass *p, const change *c)
{
    edit_cursor at = {p->fn, c->stmt, true, true, NULL};
    if (!edit_can_insert(p->fn, c->stmt, true))
        return;
    int_type type = c->subject->op.type;
    ir_value value = pass_emit(p, &at, c->subject),
             other = edit_convert(&at, pass_emit(p, &at, c->replacement), type);
    verify_assert(p, &at, compute(&at, OP_EQ, type, value, other), describe_definition(p->r, c->subject),
                  value, arena_format(p->memory, "equal to %s", describe_value(p->r, c->replacement)));
}

/* Whether the sum, with each atom as far out as its type allows, fits the widest type. */
static bool is_computable(const linear *sum)
{
    unsigned bits = bit_length(number_abs(number_of(sum->constant)).low);
    for (unsigned i = 0; i < sum->count; i++) {
        const node *atom = sum->term[i].atom;
        unsigned width = bit_length(number_abs(number_of(sum->term[i].factor)).low) +
                         (is_counter(atom) ? 64 : atom->op.type.bits);
        bits = width > bits ? width : bits;
    }
    return bits + bit_length(MAX_TERMS) < host_widest_integer();
}

static ir_value emit_atom(pass *p, edit_cursor *at, node *atom)
{
    if (!is_counter(atom))
        return pass_emit(p, at, atom);
    return edit_conceal(at, edit_count_rounds(p->fn, atom->block->ir));
}

/* The sum in the widest signed type, and its text. */
static ir_value emit_sum(pass *p, edit_cursor *at, const linear *sum, const char **text)
{
    int_type type = type_of(host_widest_integer(), false);
    char digits[NUMBER_TEXT_SIZE];
    *text = arena_format(p->memory, "%s", number_print(number_of(sum->constant), digits));
    ir_value total = edit_constant(type, number_from_bits(type, (u128)sum->constant));
    for (unsigned i = 0; i < sum->count; i++) {
        term next = sum->term[i];
        *text = arena_format(p->memory, "%s + %s * (%s)", *text, number_print(number_of(next.factor), digits),
                             is_counter(next.atom) ? "rounds of the loop" : describe_value(p->r, next.atom));
        ir_value atom = edit_convert(at, emit_atom(p, at, next.atom), type);
        total = compute(at, OP_ADD, type, total, with_constant(at, OP_MUL, type, atom, (u128)next.factor));
    }
    return edit_convert(at, total, type_of(type.bits, true));
}

/* Tests sum >= 0, unless there is a guard and it is negative. */
static void verify_sum(pass *p, edit_cursor at, const linear *sum, const linear *guard)
{
    if (!is_computable(sum) || (guard && !is_computable(guard)) ||
        !edit_can_insert(p->fn, at.anchor, at.after))
        return;
    int_type type = type_of(host_widest_integer(), true);
    const char *text, *guard_text;
    ir_value total = emit_sum(p, &at, sum, &text), ok = with_constant(&at, OP_GE, type, total, 0);
    if (guard)
        ok = compute(&at, OP_OR, type_of(1, false), ok,
                     with_constant(&at, OP_LT, type, emit_sum(p, &at, guard, &guard_text), 0));
    verify_assert(p, &at, ok, text, total, "at least 0");
}

static void verify_lemma(pass *p, ir_stmt stmt, const linear *sum)
{
    verify_sum(p, (edit_cursor){p->fn, stmt, false, true, NULL}, sum, NULL);
}

static bool as_linear(const value_sum *sum, linear *out)
{
    *out = linear_constant(sum->constant);
    for (unsigned i = 0; i < sum->count; i++) {
        linear value = linear_atom(sum->term[i].value);
        if (!linear_add(out, sum->term[i].factor, &value))
            return false;
    }
    return true;
}

static void verify_promise(pass *p, const change *c)
{
    const call_fact *promised = c->detail;
    linear holds, guard;
    if (as_linear(&promised->holds, &holds) && as_linear(&promised->guard, &guard))
        verify_sum(p, (edit_cursor){p->fn, c->stmt, true, true, NULL}, &holds, &guard);
}

static void note_promise(pass *p, node *result)
{
    call_fact *promised = ARENA_ARRAY(p->memory, call_fact, MAX_PROMISED_FACTS);
    for (unsigned n = library_result_facts(p->r, result, point_of(result), promised); n--;)
        LIST_PUSH(p->memory, p->claims,
                  ((change){.stmt = result->stmt, .verify = verify_promise, .detail = &promised[n]}));
}

void verify_all(pass *p)
{
    for (unsigned i = 0; i < p->claims.count; i++)
        p->claims.item[i].verify(p, &p->claims.item[i]);
    for (unsigned i = 0; i < p->changes.count; i++) {
        const change *c = &p->changes.item[i];
        for (unsigned n = 0; n < c->lemmas.count; n++)
            verify_lemma(p, c->stmt, &c->lemmas.item[n]);
        if (c->verify)
            c->verify(p, c);
    }
}
