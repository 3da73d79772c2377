/* Finds every access to each static variable, following its address through the function that takes it.
   Stores become the sources of the variable's cells. */
#include "unit/state.h"

typedef struct {
    unit *u;
    routine *user;
    ranger *r;         /* opened when first needed */
    variable *subject; /* whose address the names hold */
    LIST(ir_value) names;
    map followed; /* by name and variable */
} scan;

static const char *at_line(unit *u, const char *what, ir_stmt stmt)
{
    return host_dump_level() ? arena_format(&u->scratch, "line %u %s", ir_position_of(stmt).line, what)
                             : what;
}

static void expose(variable *v, const char *reason)
{
    v->info.exposure = reason;
    v->shape = NULL;
}

static void obstruct(scan *s, const char *what, ir_stmt stmt)
{
    if (!s->subject->obstacle)
        s->subject->obstacle = at_line(s->u, what, stmt);
}

static variable *variable_of(unit *u, ir_value symbol)
{
    ir_object object;
    ir_object_of(symbol, &object);
    variable *v = map_get(&u->variables, &u->memory, map_key(object.id), NULL, sizeof *v);
    if (v->symbol)
        return v;
    *v = (variable){symbol, ir_variable_info_of(symbol), object};
    v->obstacle = v->info.fixture;
    LIST_PUSH(&u->scratch, u->variable_list, v);
    /* Loads from a constant need no cells. */
    if (v->info.exposure || (object.is_constant && !storage_is_worth_a_look(u, v)))
        return v;
    v->shape = shape_of(&u->memory, v->info.type);
    v->field_count = v->shape->field_count;
    v->field = ARENA_ARRAY(&u->memory, cell, v->field_count);
    for (unsigned i = 0; i < v->shape->field_count; i++) {
        const shape *field = shape_field(v->shape, i);
        v->field[i].values =
            shape_is_scalar(field) ? range_empty(field->type.integer) : range_full(type_of(1, false));
    }
    return v;
}

/* A negative fill stands for any bytes. */
static void fill_part(variable *v, const shape *part, int fill)
{
    for (unsigned i = part->first_field; i < part->first_field + part->field_count; i++) {
        range *values = &v->field[i].values;
        int_type type = values->type;
        bool has_padding = type.bits != shape_field(v->shape, i)->member.bits;
        range filled = range_single(type, number_from_bits(type, fill ? ~(u128)0 : 0));
        *values =
            !fill || (fill == UINT8_MAX && !has_padding) ? range_join(values, &filled) : range_full(type);
    }
}

/* Whether the other side of a copy is the same part of another element, so that no new value comes in. */
static bool is_copy_within(scan *s, const ir_mention *mention, const path *way, point at)
{
    address targets[MAX_TARGETS];
    path other;
    if (!mention->partner || address_trace(s->r, mention->partner, at, targets) != 1 ||
        targets[0].object.id != s->subject->object.id)
        return false;
    shape_find(s->r, s->subject->shape, &targets[0], false, &other);
    return other.is_exact && other.part == way->part;
}

static void keep_access(scan *s, const ir_mention *mention, const path *way)
{
    if (!s->user->info.is_optimized)
        obstruct(s, "is in a function that is not optimised", mention->stmt);
    if (s->subject->obstacle || !storage_is_worth_a_look(s->u, s->subject))
        return;
    access *kept = ARENA_NEW(&s->u->scratch, access);
    *kept = (access){s->subject, *mention, way ? ARENA_NEW(&s->u->scratch, path) : NULL};
    if (way)
        *kept->way = *way;
    LIST_PUSH(&s->u->scratch, s->user->accesses, kept);
}

typedef enum { MOVES_FIELD, MOVES_OWN_VALUES, MOVES_FILL, MOVES_ANYTHING } movement;

static movement movement_of(scan *s, const ir_mention *mention, const path *way, point at)
{
    if (!way->is_exact)
        return MOVES_ANYTHING;
    if (mention->value && shape_is_scalar(way->part))
        return node_of(s->r, mention->value, at)->op.type.bits == way->part->type.integer.bits
                   ? MOVES_FIELD
                   : MOVES_ANYTHING;
    if (mention->fill >= 0)
        return MOVES_FILL;
    return is_copy_within(s, mention, way, at) ? MOVES_OWN_VALUES : MOVES_ANYTHING;
}

static bool has_bit_field(const shape *part)
{
    for (unsigned i = 0; i < part->child_count; i++)
        if (has_bit_field(&part->child[i]))
            return true;
    return part->member.is_bit_field;
}

/* Such as a bit-field of 24 bits in a union: its type takes four bytes. */
static bool has_odd_width(scan *s, const ir_mention *mention, point at)
{
    unsigned bits = mention->value ? node_of(s->r, mention->value, at)->op.type.bits : 0;
    return bits & (bits - 1);
}

static const char *obstacle_in(scan *s, const ir_mention *mention, point at, const path *way, movement moved)
{
    if (!way->is_exact)
        return "does not access exactly one field or element";
    if (!way->is_traceable)
        return "accesses it through a pointer that cannot be made an index";
    if (!mention->is_editable)
        return "accesses it in a statement that cannot be changed";
    if (way->part->type.kind == IR_TYPE_OTHER)
        return has_odd_width(s, mention, at) ? "accesses a bit-field of a union" : NULL;
    if (moved == MOVES_FIELD)
        return NULL;
    if (shape_is_scalar(way->part))
        return "accesses a field as another type";
    /* A bit-field becomes a whole integer, in which all ones are another number. */
    if (moved == MOVES_FILL)
        return mention->fill && (mention->fill != UINT8_MAX || has_bit_field(way->part))
                   ? "fills it with a pattern"
                   : NULL;
    return moved == MOVES_ANYTHING ? "copies an aggregate to or from it" : NULL;
}

static void note_target(scan *s, const ir_mention *mention, const address *target, point at)
{
    variable *v = s->subject;
    path way;
    selection selected;
    shape_find(s->r, v->shape, target, mention->value, &way);
    movement moved = movement_of(s, mention, &way, at);
    const char *obstacle = obstacle_in(s, mention, at, &way, moved);
    if (obstacle)
        obstruct(s, obstacle, mention->stmt);
    keep_access(s, mention, &way);
    if (mention->role == IR_READS)
        v->is_read = true;
    else if (ir_survives_bad_access() && address_select(s->r, target, &selected) > SELECTS_INSIDE)
        fill_part(v, v->shape, -1);
    else if (moved == MOVES_FIELD)
        LIST_PUSH(&s->u->scratch, s->user->sources,
                  ((source){&v->field[way.part->first_field], mention->value, mention->block, mention->stmt,
                            storage_is_worth_a_look(s->u, v)}));
    else if (moved != MOVES_OWN_VALUES)
        fill_part(v, way.part, moved == MOVES_FILL ? mention->fill : -1);
}

static void note_access(scan *s, const ir_mention *mention)
{
    variable *v = s->subject;
    if (mention->role == IR_READS && (v->obstacle || !storage_is_worth_a_look(s->u, v))) {
        v->is_read = true;
        return;
    }
    if (!s->r)
        s->r = unit_ranger(s->u, s->user->fn);
    point at = point_before(block_of(s->r, mention->block), mention->stmt);
    address targets[MAX_TARGETS];
    unsigned count = address_trace(s->r, mention->reference, at, targets), found = 0;
    for (unsigned i = 0; i < count; i++)
        if (targets[i].object.id == v->object.id) {
            note_target(s, mention, &targets[i], at);
            found++;
        }
    if (found)
        return;
    obstruct(s, "makes an access that cannot be followed", mention->stmt);
    if (mention->role == IR_READS)
        v->is_read = true;
    else
        fill_part(v, v->shape, -1);
}

static void follow(scan *s, const ir_mention *mention)
{
    bool *is_followed =
        map_get(&s->followed, &s->u->scratch, mention->value, s->subject, sizeof *is_followed);
    if (*is_followed)
        return;
    *is_followed = true;
    LIST_PUSH(&s->u->scratch, s->names, mention->value);
    ir_definition derived;
    if (!mention->is_editable)
        obstruct(s, "moves or chooses a pointer into it", mention->stmt);
    else if (!ir_define(s->user->fn, mention->value, &derived) || !derived.is_pointer)
        obstruct(s, "takes its address as a number", mention->stmt);
    keep_access(s, mention, NULL);
}

static void note_mention(void *context, const ir_mention *mention)
{
    scan *s = context;
    if (!s->subject->shape)
        return;
    if (mention->role == IR_LEAKS)
        expose(s->subject, at_line(s->u, "lets its address escape", mention->stmt));
    else if (mention->role == IR_INSPECTS)
        obstruct(s, "compares or checks its address", mention->stmt);
    else if (mention->role == IR_DERIVES)
        follow(s, mention);
    else if (mention->role == IR_FORGETS)
        keep_access(s, mention, NULL);
    else
        note_access(s, mention);
}

static void note_variable(void *context, const ir_mention *mention)
{
    scan *s = context;
    s->subject = variable_of(s->u, mention->base);
    if (s->subject->shape)
        closure_note(s->u, s->user, s->subject->object.id);
    note_mention(s, mention);
    while (s->names.count)
        ir_visit_mentions(s->names.item[--s->names.count], note_mention, s);
}

void variables_note(unit *u, routine *user, const ir_block *blocks, unsigned block_count)
{
    scan s = {u, user};
    for (unsigned i = 0; i < block_count; i++)
        ir_visit_variables(blocks[i], note_variable, &s);
    if (s.r)
        ranger_close(s.r);
}

static void add_initial_values(unit *u, variable *v)
{
    table *t = table_of(&u->tables, v->symbol, &v->object);
    for (unsigned i = 0; i < v->shape->field_count; i++) {
        range *values = &v->field[i].values;
        if (range_is_full(values))
            continue;
        selection column = shape_selection(shape_field(v->shape, i));
        range initial = table_values(&u->tables, t, &column, values->type);
        *values = range_join(values, &initial);
    }
}

void variables_connect(unit *u)
{
    for (unsigned i = 0; i < u->variable_list.count; i++) {
        variable *v = u->variable_list.item[i];
        if (v->shape && is_named_in_asm(u, v->info.symbol))
            expose(v, "an asm names it");
        if (v->shape && v->is_read && !(v->object.is_constant && v->obstacle))
            add_initial_values(u, v);
        else
            for (unsigned n = 0; n < v->field_count; n++)
                v->field[n].values = range_full(v->field[n].values.type);
    }
}
