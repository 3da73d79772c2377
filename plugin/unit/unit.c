/* The analysis of a whole unit, from its functions to the dump of what was found. */
#include "unit/state.h"

void unit_open(session *s)
{
    unit *u = ARENA_NEW(&s->memory, unit);
    u->session = s;
    u->facts = facts_of(u);
    s->outside = &u->facts;
}

void unit_close(session *s)
{
    unit *u = s->outside->context;
    arena_release(&u->tables.memory);
    arena_release(&u->scratch);
    arena_release(&u->memory);
}

static void add_routine(unit *u, ir_function *fn)
{
    routine *f = map_add(&u->routines, &u->memory, map_key(ir_function_id(fn)), NULL, sizeof *f);
    f->fn = fn;
    f->info = ir_function_info_of(fn);
    f->parameter = ARENA_ARRAY(&u->memory, parameter, f->info.parameter_count);
    LIST_PUSH(&u->scratch, u->routine_list, f);
}

static void scan_routine(unit *u, routine *f)
{
    arena memory = {0};
    ir_block *blocks;
    ir_enter(f->fn);
    unsigned count = ir_blocks_in_order(f->fn, &memory, &blocks);
    for (unsigned i = 0; i < count; i++)
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(blocks[i], stmt)); f->size++) {
            const char *text = ir_asm_text(stmt);
            if (text)
                unit_note_asm(u->session, text);
            else if (unit_allows(u, RULE_ACROSS_CALLS))
                calls_note(u, f, blocks[i], stmt);
        }
    variables_note(u, f, blocks, count);
    ir_leave(f->fn);
    arena_release(&memory);
}

static void dump_cell(const cell *c, const char *what, const char *whose)
{
    char text[RANGE_TEXT_SIZE];
    if (c && !range_is_full(&c->values) && !range_is_empty(&c->values))
        host_dump("%s%s is in %s\n", what, whose, range_print(&c->values, text));
}

static void dump_routine(unit *u, const routine *f)
{
    const char *name = ir_function_name(f->fn);
    name = arena_format(&u->scratch, "%s", name);
    if (f->info.exposure && f->info.parameter_count)
        host_dump("the parameters of %s are unknown: %s\n", name, f->info.exposure);
    for (unsigned i = 0; i < f->info.parameter_count; i++) {
        const parameter *own = &f->parameter[i];
        dump_cell(own->on_entry, arena_format(&u->scratch, "parameter %u of ", i + 1), name);
        if (own->on_return &&
            !(own->on_entry && range_equal(&own->on_entry->values, &own->on_return->values)))
            dump_cell(own->on_return, arena_format(&u->scratch, "on return, parameter %u of ", i + 1), name);
    }
    dump_cell(f->result, "the result of ", name);
}

static void dump_variable(unit *u, const variable *v)
{
    if (v->info.name && v->info.exposure && !v->object.is_constant)
        host_dump("the values of %s are unknown: %s\n", v->info.name, v->info.exposure);
    for (unsigned i = 0; v->shape && i < v->shape->field_count; i++)
        dump_cell(&v->field[i], v->info.name, shape_path_text(&u->scratch, shape_field(v->shape, i)));
}

void unit_analyse(session *s, ir_function *const *functions, unsigned count)
{
    unit *u = s->outside->context;
    /* A check in one function can be dropped without the others hearing of it, so none is trusted. */
    u->setup = (ranger_setup){.budgets = s->options.budgets, .outside = u->facts};
    for (unsigned i = 0; i < count; i++)
        add_routine(u, functions[i]);
    for (unsigned i = 0; i < count; i++)
        scan_routine(u, u->routine_list.item[i]);
    rank_routines(u);
    if (unit_allows(u, RULE_ACROSS_CALLS))
        calls_connect(u);
    variables_connect(u);
    solve_unit(u);
    for (unsigned i = 0; host_dump_level() && i < count; i++)
        dump_routine(u, u->routine_list.item[i]);
    for (unsigned i = 0; host_dump_level() && i < u->variable_list.count; i++)
        dump_variable(u, u->variable_list.item[i]);
    narrow_storage(u);
    closure_conclude(u);
    arena_release(&u->scratch);
}
