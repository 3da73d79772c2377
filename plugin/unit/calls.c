/* Makes cells for the parameters and results that are worth knowing, and finds their sources. */
#include "unit/state.h"

#include "host/floats.h"

static int_type type_of_value(const routine *owner, ir_value value)
{
    ir_definition definition;
    ir_define(owner->fn, value, &definition);
    return definition.op.type;
}

void calls_note(unit *u, routine *caller, ir_block b, ir_stmt stmt)
{
    unsigned id = ir_callee_id(stmt);
    routine *callee = id ? map_find(&u->routines, map_key(id), NULL) : NULL;
    caller->takes_frame_address |= !id && ir_takes_frame_address(stmt);
    if (!callee || callee->info.is_opaque)
        return;
    LIST_PUSH(&u->scratch, caller->calls, ((call_site){callee, b, stmt}));
    closure_note(u, caller, id);
    callee->is_called = true;
    callee->has_odd_call |= !ir_call_matches(stmt, callee->fn);
    callee->can_vouch |= ir_call_stays(stmt);
    ir_value result = ir_result(stmt) ? ir_result(stmt) : ir_float_result(stmt);
    if (result && !callee->result)
        callee->result = cell_new(u, type_of_value(caller, result));
}

static void add_source(unit *u, routine *owner, cell *into, ir_value value, ir_block b, ir_stmt stmt)
{
    if (into && value)
        LIST_PUSH(&u->scratch, owner->sources, ((source){into, value, b, stmt}));
    else if (into)
        into->values = range_full(into->values.type);
}

static const char *exposure_of(const unit *u, const routine *f)
{
    if (f->info.exposure)
        return f->info.exposure;
    if (f->has_odd_call)
        return "a call does not match its parameters";
    if (is_named_in_asm(u, f->info.symbol))
        return "an asm names it";
    return f->is_called ? NULL : "nothing calls it";
}

/* Whether the function hands the name to one whose returning says something about it. */
static bool is_vouched_for(const routine *f, ir_value name)
{
    for (unsigned i = 0; i < f->calls.count; i++) {
        const call_site *call = &f->calls.item[i];
        for (unsigned n = 0; n < call->callee->info.parameter_count; n++)
            if (call->callee->parameter[n].on_return && ir_argument(call->stmt, n) == name)
                return true;
    }
    return false;
}

static void make_cells(unit *u, routine *f)
{
    f->info.exposure = exposure_of(u, f);
    if (f->has_odd_call)
        f->result = NULL;
    if (!f->is_called || f->has_odd_call)
        return;
    ir_value *names = ARENA_ARRAY(&u->scratch, ir_value, f->info.parameter_count);
    ir_parameters(f->fn, names);
    for (unsigned i = 0; i < f->info.parameter_count; i++) {
        parameter *own = &f->parameter[i];
        own->name = names[i];
        if (own->name && !f->info.exposure)
            own->on_entry = cell_new(u, type_of_value(f, own->name));
        if (own->name && f->can_vouch && (f->info.may_stop || is_vouched_for(f, own->name)))
            own->on_return = cell_new(u, type_of_value(f, own->name));
    }
}

static void add_returns(unit *u, routine *f)
{
    ir_value value;
    ir_block b;
    for (unsigned i = 0; (b = ir_returning_block(f->fn, i, &value)); i++) {
        bool fits = value && f->result && type_of_value(f, value).bits == f->result->values.type.bits;
        add_source(u, f, f->result, fits ? value : NULL, b, NULL);
        for (unsigned n = 0; n < f->info.parameter_count; n++)
            add_source(u, f, f->parameter[n].on_return, f->parameter[n].name, b, NULL);
    }
}

static void add_arguments(unit *u, routine *caller, const call_site *call)
{
    for (unsigned i = 0; i < call->callee->info.parameter_count; i++)
        add_source(u, caller, call->callee->parameter[i].on_entry, ir_argument(call->stmt, i), call->block,
                   call->stmt);
}

void calls_connect(unit *u)
{
    for (unsigned i = 0; i < u->routine_list.count; i++) {
        routine *f = u->routine_list.item[i];
        ir_enter(f->fn);
        make_cells(u, f);
        add_returns(u, f);
        ir_leave(f->fn);
    }
    for (unsigned i = 0; i < u->routine_list.count; i++) {
        routine *caller = u->routine_list.item[i];
        for (unsigned n = 0; n < caller->calls.count; n++)
            add_arguments(u, caller, &caller->calls.item[n]);
    }
}
