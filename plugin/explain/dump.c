#include "explain/dump.h"

#include "explain/describe.h"
#include "ranger/anchors.h"

static void dump_names(ranger *r, const char *label, const node_list *names)
{
    if (!names->count)
        return;
    host_dump("  %s:", label);
    for (unsigned i = 0; i < names->count; i++)
        host_dump(" %s", ir_dump_name(names->item[i]->value, ranger_memory(r)));
    host_dump("\n");
}

static void dump_range(ranger *r, const char *where, const node *name, const range *values)
{
    if (!range_is_full(values))
        host_dump("  %s: %s %s\n", where, ir_dump_name(name->value, ranger_memory(r)),
                  describe_range(r, values));
}

static void add_name(ranger *r, node_list *names, map *known, ir_value value, block *b)
{
    bool *is_listed = map_get(known, ranger_memory(r), value, NULL, sizeof(bool));
    if (!*is_listed)
        LIST_PUSH(ranger_memory(r), *names, node_of(r, value, point_entry(b)));
    *is_listed = true;
}

static node_list all_names(pass *p, ranger *r)
{
    node_list names = {0};
    map known = {0};
    for (unsigned n = 0; n < p->block_count; n++) {
        block *b = block_of(r, p->blocks[n]);
        ir_value value = NULL;
        while ((value = ir_next_phi(b->ir, value)))
            add_name(r, &names, &known, value, b);
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b->ir, stmt));) {
            for (unsigned i = 0; (value = ir_read_name(stmt, i)); i++)
                add_name(r, &names, &known, value, b);
            if (ir_result(stmt))
                add_name(r, &names, &known, ir_result(stmt), b);
        }
    }
    return names;
}

static void dump_block(ranger *r, block *b, const node_list *names)
{
    node_list exports = {0}, imports = {0};
    arc *arcs = block_arcs(r, b);
    host_dump("block %u\n", ir_block_number(b->ir));
    for (unsigned n = 0; n < b->arc_count; n++) {
        const char *where = arena_format(ranger_memory(r), "on edge %u -> %u",
                                         ir_block_number(arcs[n].from->ir), ir_block_number(b->ir));
        for (unsigned i = 0; arc_taken(r, &arcs[n]) && i < names->count; i++) {
            node *name = names->item[i];
            if (dominates(name->block, arcs[n].from) &&
                range_on_arc(r, name, &arcs[n]) != range_on_exit(r, name, arcs[n].from))
                dump_range(r, where, name, range_on_arc(r, name, &arcs[n]));
        }
    }
    for (unsigned i = 0; i < names->count; i++)
        if (strictly_dominates(names->item[i]->block, b))
            dump_range(r, "on entry", names->item[i], range_on_entry(r, names->item[i], b));
    for (unsigned i = 0; i < names->count; i++)
        if (names->item[i]->block == b)
            dump_range(r, "defines", names->item[i], range_of_definition(r, names->item[i]));
    gori_list(r, b, &exports, &imports);
    dump_names(r, "imports", &imports);
    dump_names(r, "exports", &exports);
}

void dump_ranges(pass *p, const ranger_setup *setup)
{
    /* A ranger of its own, so that asking for a dump does not change the code. */
    ranger *r = prover_open(p->fn, p->pool, setup);
    node_list names = all_names(p, r);
    for (unsigned n = 0; n < p->block_count; n++)
        dump_block(r, block_of(r, p->blocks[n]), &names);
    ranger_close(r);
}

void dump_budgets(pass *p)
{
    if (!pass_is_watched(p))
        return;
    ranger_work work = *ranger_work_done(p->r);
    if (p->inquiry)
        inquiry_count_budgets(p->inquiry, work.exhausted);
    session_tell_budgets(p->session, p->memory, work.exhausted, ir_function_name(p->fn));
}
