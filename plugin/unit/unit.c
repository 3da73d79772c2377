#include "unit/unit.h"

#include "unit/table.h"

typedef struct unit {
    session *session;
    outside_facts facts;
    table_store tables;
} unit;

static const range *target_values(unit *u, ranger *r, const address *target, int_type type)
{
    selection selected;
    selection_outcome outcome = address_select(r, target, &selected);
    if (outcome == SELECTS_NOTHING || (outcome == SELECTS_MAYBE_OUTSIDE && ir_survives_bad_access()))
        return NULL;
    table *t = table_of(&u->tables, target->symbol->value, &target->object);
    range values = table_values(&u->tables, t, &selected, type);
    return range_is_empty(&values) ? NULL : pool_intern(ranger_pool(r), &values);
}

static const range *outside_value(void *context, ranger *r, node *n)
{
    unit *u = context;
    if (n->kind != IR_LOAD || u->session->options.disabled[RULE_THROUGH_MEMORY])
        return NULL;
    address targets[MAX_TARGETS];
    unsigned count = address_trace(r, ir_loaded(n->stmt), point_of(n), targets);
    const range *joined = NULL;
    for (unsigned i = 0; i < count; i++) {
        const range *values =
            targets[i].object.is_constant ? target_values(u, r, &targets[i], n->op.type) : NULL;
        if (!values)
            return NULL;
        joined = joined ? pool_join(ranger_pool(r), joined, values) : values;
    }
    return joined;
}

void unit_open(session *s)
{
    unit *u = ARENA_NEW(&s->memory, unit);
    u->session = s;
    u->facts = (outside_facts){u, outside_value, NULL};
    s->outside = &u->facts;
}

void unit_close(session *s)
{
    unit *u = s->outside->context;
    arena_release(&u->tables.memory);
}
