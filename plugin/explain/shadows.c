#include "explain/shadows.h"

#include "explain/describe.h"
#include "explain/verify.h"
#include "graph/contents.h"
#include "graph/ways.h"
#include "host/program.h"
#include "host/shadow.h"

typedef struct {
    ir_shadow value, is_known;
} shadow;

/* A value that the test has computed, and whether it means anything. */
typedef struct {
    ir_value value, is_known;
} reading;

typedef struct {
    pass *p;
    ranger *r;
    map shadows;
} shadowing;

static const int_type truth = {1};

static ir_value truth_constant(bool value)
{
    return edit_constant(truth, number_of(value));
}

static ir_value logic(edit_cursor *at, op_code code, ir_value a, ir_value b)
{
    return edit_compute(at, (operation){.code = (uint8_t)code, .type = truth}, (ir_value[]){a, b});
}

static ir_value negation(edit_cursor *at, ir_value a)
{
    return logic(at, OP_XOR, a, truth_constant(true));
}

static shadow *shadow_of(shadowing *m, const location *where)
{
    shadow *own = map_get(&m->shadows, m->p->memory, where, NULL, sizeof *own);
    if (!own->value)
        *own = (shadow){edit_new_shadow(m->p->fn, where->type), edit_new_shadow(m->p->fn, truth)};
    return own;
}

static reading read_shadow(shadowing *m, edit_cursor *at, const location *where)
{
    const shadow *own = shadow_of(m, where);
    ir_value value = edit_read_shadow(at, own->value);
    return (reading){value, edit_read_shadow(at, own->is_known)};
}

static void write_shadow(shadowing *m, edit_cursor *at, const location *where, reading held)
{
    const shadow *own = shadow_of(m, where);
    if (held.value)
        edit_write_shadow(at, own->value, held.value);
    edit_write_shadow(at, own->is_known, held.is_known);
}

static void test_load(shadowing *m, reader load)
{
    pass *p = m->p;
    const location *where = location_of_load(contents_locations(m->r), load.stmt);
    edit_cursor at = {p->fn, load.stmt, true, true, NULL};
    if (!edit_can_insert(p->fn, load.stmt, true))
        return;
    reading expected = read_shadow(m, &at, where);
    ir_value found = edit_conceal(&at, edit_convert(&at, load.result, where->type));
    write_shadow(m, &at, where, (reading){found, truth_constant(true)});
    ir_value is_same = logic(&at, OP_EQ, found, expected.value);
    verify_assert(p, &at, logic(&at, OP_OR, is_same, negation(&at, expected.is_known)),
                  describe_value(p->r, node_of(p->r, load.result, (point){0})), found,
                  "to be what was last stored or loaded there");
}

/* Null for an operation that could trap on a way that was not taken, or that cannot be written out. */
static ir_value compute_step(edit_cursor *at, const effect_step *step, const ir_value *earlier)
{
    op_code code = step->op.code;
    code = code == OP_POINTER_PLUS || code == OP_OBJECT_PLUS ? OP_ADD
           : code == OP_POINTER_DIFF                         ? OP_SUB
                                                             : code;
    bool is_modular = code == OP_ADD || code == OP_SUB || code == OP_MUL || code == OP_NEGATE ||
                      code == OP_AND || code == OP_OR || code == OP_XOR || code == OP_NOT;
    if (!is_modular && code != OP_CONVERT && code != OP_MIN && code != OP_MAX && !op_ordering(code))
        return NULL;
    operation op = {.code = (uint8_t)code,
                    .type = is_modular ? type_of(step->op.type.bits, false) : step->op.type};
    ir_value operands[MAX_OPERANDS];
    for (unsigned i = 0; i < op_arity(code); i++) {
        if (!(operands[i] = earlier[step->operand[i]]))
            return NULL;
        operands[i] = is_modular ? edit_convert(at, operands[i], op.type) : operands[i];
    }
    return edit_convert(at, edit_compute(at, op, operands), step->op.type);
}

typedef struct {
    edit_cursor at;
    const known_call *call;
    ir_value before[MAX_PLACES], has_inputs;
    reading after[MAX_PLACES];
    ir_value has_fitted;
} call_test;

/* Whether the way can be the one taken, by those of its values that can be computed. */
static ir_value way_fits(call_test *t, const effect_way *taken, ir_value *steps)
{
    edit_cursor *at = &t->at;
    ir_value fits = truth_constant(true), result = ir_result(t->call->stmt);
    for (unsigned i = 0; i < taken->step_count; i++) {
        const effect_step *step = &taken->step[i];
        ir_value given = step->kind == STEP_ARGUMENT ? ir_argument(t->call->stmt, step->operand[0])
                         : step->kind == STEP_PLACE  ? t->before[step->operand[0]]
                                                     : NULL;
        bool is_fixed = step->kind == STEP_UNKNOWN && step->values && range_is_single(step->values);
        steps[i] = given                          ? edit_conceal(at, edit_convert(at, given, step->op.type))
                   : is_fixed                     ? edit_constant(step->op.type, range_min(step->values))
                   : step->kind == STEP_OPERATION ? compute_step(at, step, steps)
                                                  : NULL;
        ir_value actual =
            result && i == taken->result ? edit_conceal(at, edit_convert(at, result, step->op.type)) : NULL;
        if (actual && steps[i])
            fits = logic(at, OP_AND, fits, logic(at, OP_EQ, actual, steps[i]));
        steps[i] = steps[i] ? steps[i] : actual;
        if (steps[i] && step->values && !is_fixed)
            fits = logic(at, OP_AND, fits, verify_membership(at, steps[i], step->values));
    }
    for (unsigned i = 0; i < taken->test_count; i++) {
        ir_value outcome =
            steps[taken->test[i].step] ? edit_convert(at, steps[taken->test[i].step], truth) : NULL;
        if (outcome)
            fits = logic(at, OP_AND, fits, taken->test[i].is_true ? outcome : negation(at, outcome));
    }
    return fits;
}

/* A place is known afterwards if all the ways that fit leave the same in it. */
static void take_way(call_test *t, const effect_way *taken)
{
    edit_cursor *at = &t->at;
    ir_value steps[MAX_WAY_STEPS], fits = way_fits(t, taken, steps);
    for (unsigned i = 0; i < t->call->effect->place_count; i++) {
        reading *after = &t->after[i];
        int_type type = t->call->effect->place[i].field.type;
        ir_value left = taken->after[i] == SAME_AS_BEFORE ? t->before[i]
                        : taken->after[i] == NO_STEP      ? NULL
                                                          : steps[taken->after[i]];
        if (!after->value)
            continue;
        left = left ? edit_convert(at, left, type) : NULL;
        ir_value agrees =
            left ? logic(at, OP_OR, negation(at, t->has_fitted), logic(at, OP_EQ, left, after->value))
                 : truth_constant(false);
        after->is_known = logic(at, OP_AND, after->is_known, logic(at, OP_OR, negation(at, fits), agrees));
        if (left)
            after->value = edit_compute(at, (operation){.code = OP_SELECT, .type = type},
                                        (ir_value[]){fits, left, after->value});
    }
    t->has_fitted = logic(at, OP_OR, t->has_fitted, fits);
}

static void test_call(shadowing *m, const known_call *call, const content_list *left)
{
    call_test t = {{m->p->fn, call->stmt, true, true, NULL},
                   call,
                   .has_inputs = truth_constant(true),
                   .has_fitted = truth_constant(false)};
    for (unsigned i = 0; i < call->effect->place_count; i++) {
        reading held = call->read[i] ? read_shadow(m, &t.at, call->read[i]) : (reading){0};
        t.before[i] = held.value;
        t.has_inputs = held.value ? logic(&t.at, OP_AND, t.has_inputs, held.is_known) : t.has_inputs;
    }
    for (unsigned i = 0; i < left->count; i++)
        if (left->item[i]->kind == CONTENT_RETURNED)
            t.after[left->item[i]->place] =
                (reading){edit_constant(call->effect->place[left->item[i]->place].field.type, number_of(0)),
                          t.has_inputs};
    for (unsigned i = 0; i < call->effect->way_count; i++)
        take_way(&t, &call->effect->way[i]);
    for (unsigned i = 0; i < left->count; i++)
        write_shadow(m, &t.at, left->item[i]->where,
                     left->item[i]->kind == CONTENT_RETURNED ? t.after[left->item[i]->place]
                                                             : (reading){NULL, truth_constant(false)});
    verify_assert(m->p, &t.at, logic(&t.at, OP_OR, t.has_fitted, negation(&t.at, t.has_inputs)),
                  "the number of the callee's ways that fit", t.has_fitted, "at least 1");
}

/* A shadow changes just ahead of the write, where there is always room. */
static void record_write(shadowing *m, const content *held)
{
    edit_cursor at = {m->p->fn, held->stmt, false, true, NULL};
    reading left = {NULL, truth_constant(held->kind == CONTENT_STORED)};
    if (held->kind == CONTENT_COPIED)
        left = read_shadow(m, &at, held->source);
    else if (held->kind == CONTENT_STORED)
        left.value = held->write->value
                         ? held->write->value
                         : edit_constant(held->where->type, fill_value(held->write->fill, held->where->type));
    write_shadow(m, &at, held->where, left);
}

static bool is_tested_call(const shadowing *m, ir_stmt stmt)
{
    const known_call *call = known_call_of(contents_locations(m->r), stmt);
    return call && ways_were_read(m->r, call) && edit_can_insert(m->p->fn, stmt, true);
}

static void verify_ranger(shadowing *m)
{
    const locations *all = contents_locations(m->r);
    map left_by_calls = {0};
    const content *held;
    for (unsigned n = 0; (held = content_by_number(m->r, n)); n++) {
        if (held->stmt && is_tested_call(m, held->stmt)) {
            content_list *left = map_get(&left_by_calls, m->p->memory, held->stmt, NULL, sizeof *left);
            LIST_PUSH(m->p->memory, *left, (content *)held);
        } else if (held->stmt && held->kind != CONTENT_MERGED) {
            record_write(m, held);
        }
        for (unsigned i = 0; i < held->readers.count; i++)
            if (held->readers.item[i].result)
                test_load(m, held->readers.item[i]);
    }
    for (unsigned i = 0; i < all->known_calls.count; i++) {
        const known_call *call = all->known_calls.item[i];
        if (is_tested_call(m, call->stmt))
            test_call(m, call, map_get(&left_by_calls, m->p->memory, call->stmt, NULL, sizeof(content_list)));
    }
}

void shadows_note(pass *p)
{
    ranger *r;
    const content *held;
    for (unsigned k = 0; p->inquiry && (r = inquiry_ranger(p->inquiry, k)); k++)
        for (unsigned n = 0; (held = content_by_number(r, n)); n++)
            for (unsigned i = 0; i < held->readers.count; i++) {
                ir_value load = held->readers.item[i].result;
                if (load)
                    verify_note_range(p, node_of(p->r, load, (point){0}),
                                      range_of_definition(r, node_of(r, load, (point){0})));
            }
}

void shadows_verify(pass *p)
{
    ranger *r;
    for (unsigned k = 0; p->inquiry && (r = inquiry_ranger(p->inquiry, k)); k++)
        verify_ranger(&(shadowing){p, r});
}
