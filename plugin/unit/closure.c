/* The ranges of parameters and variables hold only if the analysis saw every call and every access. The
   compiler goes on lowering after it, so each function is held against what was seen. */
#include "unit/state.h"

void closure_note(unit *u, const routine *user, unsigned id)
{
    map_get(&u->seen, &u->memory, map_key(ir_function_id(user->fn)), map_key(id), 1);
}

static bool has_known_parameter(const routine *f)
{
    for (unsigned i = 0; i < f->info.parameter_count; i++)
        if (f->parameter[i].on_entry && !range_is_full(&f->parameter[i].on_entry->values))
            return true;
    return false;
}

static bool is_relied_on(const unit *u, const variable *v)
{
    /* A replacement has no symbol, and no code but rvrp's knows of it. */
    if (!v->symbol || !v->shape || v->replacement)
        return v->replacement;
    for (unsigned i = 0; i < v->field_count; i++)
        if (!range_is_full(&v->field[i].values))
            return !v->object.is_constant && unit_allows(u, RULE_THROUGH_MEMORY);
    return false;
}

void closure_conclude(unit *u)
{
    for (unsigned i = 0; i < u->routine_list.count; i++)
        u->is_closed |= has_known_parameter(u->routine_list.item[i]);
    for (unsigned i = 0; i < u->variable_list.count; i++)
        u->is_closed |= is_relied_on(u, u->variable_list.item[i]);
}

typedef struct {
    unit *u;
    ir_function *fn;
} confirmation;

static void confirm_use(void *context, const ir_symbol_use *use)
{
    const confirmation *c = context;
    unit *u = c->u;
    const routine *callee = map_find(&u->routines, map_key(use->id), NULL);
    const variable *v = callee ? NULL : map_find(&u->variables, map_key(use->id), NULL);
    if (!(callee ? has_known_parameter(callee) : v && is_relied_on(u, v)))
        return;
    if ((v || use->is_called) && map_find(&u->seen, map_key(ir_function_id(c->fn)), map_key(use->id)))
        return;
    host_error(
        arena_format(&u->memory,
                     "'%s' has gained a use of '%s' since rvrp analysed the unit, so what rvrp knows of "
                     "'%s' may be wrong; compile with -fplugin-arg-rvrp-disable=%s",
                     ir_function_name(c->fn), use->name, use->name,
                     callee ? "across-calls" : "through-memory,narrow-storage"));
}

void unit_confirm(session *s, ir_function *fn)
{
    unit *u = s->outside->context;
    /* A loop that is outlined after the analysis was seen as part of its function. */
    if (u->is_closed && (map_find(&u->routines, map_key(ir_function_id(fn)), NULL) || !ir_is_outlined(fn)))
        ir_visit_symbols(fn, confirm_use, &(confirmation){u, fn});
}
