/* Answers a ranger's questions about what lies beyond its function. */
#include "prove/prover.h"
#include "unit/state.h"

cell *cell_new(unit *u, int_type type)
{
    cell *c = ARENA_NEW(&u->memory, cell);
    c->values = range_empty(type);
    return c;
}

ranger *unit_ranger(unit *u, ir_function *fn)
{
    return prover_open(fn, session_pool(u->session), &u->setup);
}

/* Null for "unknown". While the unit is being solved, empty means that no value has been found yet. */
static const range *read_cell(unit *u, cell *c)
{
    if (!c || range_is_full(&c->values))
        return NULL;
    if (u->is_solved)
        return range_is_empty(&c->values) ? NULL : &c->values;
    if (!u->evaluated || u->doubts_all || c == u->doubted)
        return NULL;
    if (!c->readers.count || c->readers.item[c->readers.count - 1] != u->evaluated)
        LIST_PUSH(&u->scratch, c->readers, u->evaluated);
    return &c->values;
}

static const range *cell_as(unit *u, ranger *r, cell *c, int_type type)
{
    const range *values = c && c->values.type.bits == type.bits ? read_cell(u, c) : NULL;
    if (!values)
        return NULL;
    range converted = range_convert(values, type);
    return pool_intern(ranger_pool(r), &converted);
}

static routine *routine_of(unit *u, unsigned id)
{
    return map_find(&u->routines, map_key(id), NULL);
}

static const range *table_load(unit *u, ranger *r, const address *target, int_type type)
{
    selection selected;
    selection_outcome outcome = address_select(r, target, &selected);
    if (outcome == SELECTS_NOT_REACHED)
        return pool_empty(ranger_pool(r), type);
    if (outcome == SELECTS_NOTHING || (outcome == SELECTS_MAYBE_OUTSIDE && ir_survives_bad_access()))
        return NULL;
    table *t = table_of(&u->tables, target->symbol->value, &target->object);
    range values = table_values(&u->tables, t, &selected, type);
    return range_is_empty(&values) ? NULL : pool_intern(ranger_pool(r), &values);
}

static const range *variable_load(unit *u, ranger *r, const address *target, int_type type)
{
    const variable *v = map_find(&u->variables, map_key(target->object.id), NULL);
    if (!v || !v->shape)
        return NULL;
    path way;
    selection selected;
    shape_find(r, v->shape, target, true, &way);
    if (!way.is_exact || !shape_is_scalar(way.part) ||
        (ir_survives_bad_access() && address_select(r, target, &selected) > SELECTS_INSIDE))
        return NULL;
    return cell_as(u, r, &v->field[way.part->first_field], type);
}

static const range *loaded(unit *u, ranger *r, node *n)
{
    address targets[MAX_TARGETS];
    unsigned count = address_trace(r, ir_loaded(n->stmt), point_of(n), targets);
    const range *joined = NULL;
    for (unsigned i = 0; i < count; i++) {
        const address *target = &targets[i];
        const range *values = target->object.is_constant ? table_load(u, r, target, n->op.type)
                                                         : variable_load(u, r, target, n->op.type);
        if (!values)
            return NULL;
        joined = joined ? pool_join(ranger_pool(r), joined, values) : values;
    }
    return joined;
}

static const range *passed_in(unit *u, ranger *r, node *n)
{
    const routine *own = routine_of(u, ir_function_id(ranger_function(r)));
    int position = own && !own->info.exposure ? ir_parameter_position(ranger_function(r), n->value) : -1;
    if (position < 0 || (unsigned)position >= own->info.parameter_count)
        return NULL;
    return cell_as(u, r, own->parameter[position].on_entry, n->op.type);
}

static const range *returned(unit *u, ranger *r, node *n)
{
    const routine *callee = routine_of(u, ir_callee_id(n->stmt));
    const routine *own = callee ? routine_of(u, ir_function_id(ranger_function(r))) : NULL;
    /* A known result could make a tail call of "return f() != 0", or none of "return f()". Programs
       count on both. */
    if (!callee || (own && own->takes_frame_address) || (u->is_solved && ir_is_only_returned(n->value)))
        return NULL;
    return cell_as(u, r, callee->result, n->op.type);
}

static const range *outside_value(void *context, ranger *r, node *n)
{
    unit *u = context;
    if (n->kind == IR_LOAD)
        return unit_allows(u, RULE_THROUGH_MEMORY) ? loaded(u, r, n) : NULL;
    if (!u->routines.count)
        return NULL;
    if (n->kind == IR_PARAMETER)
        return passed_in(u, r, n);
    return n->kind == IR_CALL ? returned(u, r, n) : NULL;
}

static const range *after_call(void *context, ranger *r, ir_stmt call, unsigned argument, int_type type)
{
    unit *u = context;
    const routine *callee = u->routines.count ? routine_of(u, ir_callee_id(call)) : NULL;
    if (!callee || argument >= callee->info.parameter_count)
        return NULL;
    cell *c = callee->parameter[argument].on_return;
    const range *values =
        c && c->values.type.bits <= type.bits && ir_call_stays(call) ? read_cell(u, c) : NULL;
    if (!values)
        return NULL;
    range passed = range_unconvert(values, pool_full(ranger_pool(r), type));
    return pool_intern(ranger_pool(r), &passed);
}

outside_facts facts_of(unit *u)
{
    return (outside_facts){u, outside_value, after_call};
}
