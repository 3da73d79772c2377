/* Describes, makes and verifies the narrowing of each chosen step. */
#include "explain/describe.h"
#include "narrow/narrow.h"
#include "explain/report.h"
#include "explain/verify.h"

/* Whether the twin, extended, is the step's result. */
static bool is_exact(const step *s)
{
    return s->kind != STEP_MODULAR || s->most_bits <= s->narrow.bits;
}

/* A modular step is done unsigned, so that it cannot overflow, and gets its sign afterwards. */
static int_type twin_type(const step *s)
{
    bool is_negative = s->kind == STEP_MODULAR && s->has_negative_results && is_exact(s);
    return type_of(s->narrow.bits, s->narrow.is_signed || is_negative);
}

/* The value under the casts that leave this many low bits alone. */
static ir_value uncast(const narrowing *all, ir_value value, unsigned bits)
{
    for (const step *s; (s = step_of(all, value)) && s->kind == STEP_CAST && s->wide.bits >= bits;)
        value = s->input[0]->value;
    return value;
}

/* The narrowest value at hand that gives the low bits of this one when it is converted to that many. */
static ir_value low_bits_of(const narrowing *all, ir_value value, unsigned bits)
{
    value = uncast(all, value, bits);
    const step *s = step_of(all, value);
    return s && s->twin && (is_exact(s) || s->narrow.bits >= bits) ? s->twin : value;
}

static ir_value narrow_input(pass *p, edit_cursor *at, const step *s, unsigned index)
{
    return edit_convert(at, low_bits_of(p->narrowing, s->input[index]->value, s->narrow.bits), s->narrow);
}

/* The step over its operands' low bits. A PHI stands for itself. */
static node *narrow_expression(ranger *r, const step *s)
{
    if (s->subject->kind == IR_PHI)
        return node_converted(r, s->subject, s->narrow, s->at);
    operation op = {.code = s->subject->op.code, .wraps = !s->narrow.is_signed};
    op.type = step_has_twin(s) ? s->narrow : s->subject->op.type;
    node *expression = node_operation(r, op, NULL, NULL, s->at);
    for (unsigned i = 0; i < expression->arity; i++)
        expression->operand[i].node = node_operand(r, s->subject, i);
    for (unsigned i = 0; i < s->input_count; i++)
        expression->operand[i + node_is(s->subject, OP_SELECT)].node =
            node_converted(r, s->input[i], s->narrow, s->at);
    return expression;
}

static ir_value emit_operation(pass *p, edit_cursor *at, const step *s)
{
    ir_value operands[MAX_OPERANDS];
    unsigned first = node_is(s->subject, OP_SELECT);
    for (unsigned i = 0; i < s->expression->arity; i++)
        operands[i] = i >= first && i - first < s->input_count
                          ? narrow_input(p, at, s, i - first)
                          : pass_emit(p, at, node_operand(p->r, s->expression, i));
    return edit_compute(at, s->expression->op, operands);
}

static void make_name(pass *p, const change *c)
{
    step *s = (step *)c->detail;
    edit_cursor at = edit_begin_redefine(p->fn, s->subject->value);
    ir_value result =
        s->subject->kind == IR_PHI ? edit_add_phi(c->stmt, twin_type(s)) : emit_operation(p, &at, s);
    if (step_has_twin(s))
        result = s->twin = edit_convert(&at, result, twin_type(s));
    if (is_exact(s))
        edit_redefine(&at, s->subject->value, result);
}

static void make_reader(pass *p, const change *c)
{
    const step *s = c->detail;
    edit_cursor at = {p->fn, c->stmt, false, false, NULL};
    ir_value first = narrow_input(p, &at, s, 0);
    edit_set_operands(c->stmt, first, s->input_count > 1 ? narrow_input(p, &at, s, 1) : NULL);
}

static void verify_reader(pass *p, const change *c)
{
    const step *s = c->detail;
    const range *held = pool_between(p->pool, s->wide, type_min(s->narrow), type_max(s->narrow));
    for (unsigned i = 0; i < s->input_count; i++)
        if (s->input[i]->is_name)
            verify_before(p, &(change){.stmt = c->stmt, .subject = s->input[i], .holds = held});
}

static void connect_cast(pass *p, const step *s)
{
    const step *source = step_of(p->narrowing, uncast(p->narrowing, s->subject->value, s->wide.bits));
    if (!source || !source->twin || (!is_exact(source) && source->narrow.bits < s->wide.bits))
        return;
    edit_cursor at = edit_begin_redefine(p->fn, s->subject->value);
    edit_redefine(&at, s->subject->value, source->twin);
}

static void connect_phi(pass *p, const step *s)
{
    ir_stmt old = s->at.stmt;
    for (unsigned i = 0; i < ir_phi_arity(old); i++)
        edit_set_phi_argument(s->twin, i, low_bits_of(p->narrowing, ir_phi_argument(old, i), s->narrow.bits));
    /* It would hold the extension of a sum inside the loop, which then could not be vectorised. */
    if (is_exact(s))
        edit_remove_phi(old);
}

/* Connects what could not be before every twin was there: PHIs, and the casts by which values leave. */
static void make_connections(pass *p, const change *c)
{
    bool has_phis = false;
    for (unsigned i = 0; i < p->narrowing->steps.count; i++) {
        const step *s = p->narrowing->steps.item[i];
        if (s->kind == STEP_CAST) {
            connect_cast(p, s);
        } else if (s->twin && s->subject->kind == IR_PHI) {
            connect_phi(p, s);
            has_phis = true;
        }
    }
    if (has_phis)
        edit_finish_phis(p->fn);
}

static change change_of(pass *p, step *s)
{
    rule kind = s->kind == STEP_DIVISION ? RULE_NARROW_DIVIDE : RULE_NARROW_ARITHMETIC;
    change c = {kind, s->at.stmt, make_reader, verify_reader, s->subject, .detail = s};
    if (s->kind == STEP_BRANCH || s->kind == STEP_TO_FLOAT)
        return c;
    c.make = make_name;
    c.verify = verify_replacement;
    c.replacement = s->expression = narrow_expression(p->r, s);
    /* A select's condition may be an expression, which must be read before the function changes. */
    if (node_is(s->subject, OP_SELECT))
        node_operand(p->r, node_operand(p->r, s->subject, 0), 0);
    if (step_has_twin(s))
        c.replacement = node_converted(p->r, s->expression, twin_type(s), s->at);
    if (!is_exact(s))
        c.subject = node_converted(p->r, s->subject, s->narrow, s->at);
    /* That a PHI passes low bits on is no claim. */
    if (!is_exact(s) && s->subject->kind == IR_PHI)
        c.verify = NULL;
    return c;
}

static const char *subject_text(pass *p, const step *s)
{
    if (s->kind == STEP_TO_FLOAT)
        return arena_format(p->memory, "%s to floating point", describe_value(p->r, s->subject));
    return describe_definition(p->r, s->subject);
}

static bool propose(pass *p, step *s)
{
    const char *subject = NULL, *description = NULL;
    if (pass_is_watched(p) || p->session->options.report) {
        int_type type = twin_type(s);
        subject = subject_text(p, s);
        description = arena_format(p->memory, "%s goes from %sint%u to %sint%u%s", subject,
                                   s->wide.is_signed ? "" : "u", s->wide.bits, type.is_signed ? "" : "u",
                                   type.bits, is_exact(s) ? "" : ", as only its low bits are used");
    }
    change c = change_of(p, s);
    p->lemmas = s->lemmas;
    if (!pass_propose(p, c, description))
        return false;
    report_narrowing(p->session, p->fn, ir_position_of(c.stmt), c.rule, subject, s->wide.bits,
                     s->narrow.bits);
    return true;
}

void narrow_propose_chosen(narrowing *all)
{
    pass *p = all->p;
    bool has_changes = false;
    for (unsigned i = 0; i < all->steps.count; i++)
        if (all->steps.item[i]->is_chosen)
            has_changes |= propose(p, all->steps.item[i]);
    if (has_changes)
        LIST_PUSH(p->memory, p->changes, ((change){RULE_NARROW_ARITHMETIC, .make = make_connections}));
}
