#include "graph/locations.h"

#include "host/program.h"

bool sites_move_together(const ir_site *a, const ir_site *b)
{
    for (unsigned i = 0; i < SITE_INDEXES; i++)
        if (a->index[i] != b->index[i] || a->step[i] != b->step[i])
            return false;
    return a->base && a->base == b->base;
}

static location **bucket_of(locations *all, const ir_site *site)
{
    uint64_t rest =
        hash_mix((uint64_t)site->offset, (uintptr_t)site->index[0] ^ (uintptr_t)site->index[1] << 1);
    return map_get(&all->by_address, all->memory, site->base, map_key(rest), sizeof(location *));
}

static bool is_location_of(const location *where, const ir_site *site, int_type type)
{
    return sites_move_together(&where->site, site) && where->site.offset == site->offset &&
           where->site.bits == site->bits && where->type.bits == type.bits;
}

static location *add_location(locations *all, const ir_site *site, int_type type, bool is_pointer)
{
    location *added = ARENA_NEW(all->memory, location), **first = bucket_of(all, site);
    *added = (location){*site, type, is_pointer, .next = *first};
    return *first = added;
}

static bool takes_load(location *where, ir_stmt load)
{
    for (unsigned i = 0; i < where->probe_count; i++)
        if (where->probe[i].load && ir_loads_are_alike(where->probe[i].load, load))
            return true;
    if (where->probe_count == MAX_PROBES)
        return false;
    where->probe[where->probe_count++].load = load;
    return true;
}

static void note_load(locations *all, ir_stmt load, const ir_site *site)
{
    ir_definition def;
    ir_value result = ir_result(load);
    ir_define(all->fn, result, &def);
    location *where = *bucket_of(all, site);
    while (where && !is_location_of(where, site, def.op.type))
        where = where->next;
    where = where ? where : add_location(all, site, def.op.type, def.is_pointer);
    if (def.kind != IR_LOAD || !takes_load(where, load))
        return;
    LIST_PUSH(all->memory, where->readers, ((reader){load, result}));
    *(location **)map_add(&all->by_load, all->memory, load, NULL, sizeof where) = where;
}

static bool takes_class(location *where, ir_value base, int64_t offset, ir_alias_class wanted)
{
    for (unsigned i = 0; i < where->probe_count; i++)
        if (!where->probe[i].load && (where->probe[i].alias_class == wanted || !where->probe[i].alias_class))
            return true;
    if (where->probe_count == MAX_PROBES || where->is_settled)
        return false;
    where->probe[where->probe_count].base = base;
    where->probe[where->probe_count].offset = offset;
    where->probe[where->probe_count++].alias_class = wanted;
    return true;
}

/* The field lies `offset` from `base`, which is how the oracle is told of the site. */
static location *location_from(locations *all, const ir_site *site, const ir_field *field, ir_value base,
                               int64_t offset)
{
    location *where = *bucket_of(all, site);
    while (where && !(is_location_of(where, site, field->type) &&
                      takes_class(where, base, offset, field->alias_class)))
        where = where->next;
    if (!where) {
        where = add_location(all, site, field->type, field->is_pointer);
        takes_class(where, base, offset, field->alias_class);
    }
    return where;
}

location *location_at(locations *all, const ir_site *site, const ir_field *field)
{
    return location_from(all, site, field, site->base, site->offset);
}

static void note_place(locations *all, known_call *call, unsigned index)
{
    const effect_place *place = &call->effect->place[index];
    ir_site *site = &call->site[index];
    ir_value pointer = place->symbol ? NULL : ir_argument(call->stmt, place->parameter);
    site->base = place->symbol;
    if (!place->symbol && !(pointer && ir_pointed_site(pointer, site)))
        return;
    site->offset += place->field.offset;
    site->bits = place->field.bits;
    if (!place->is_read || !ir_version_before(call->stmt))
        return;
    call->read[index] = site->index[0] ? location_from(all, site, &place->field, pointer, place->field.offset)
                                       : location_at(all, site, &place->field);
    LIST_PUSH(all->memory, call->read[index]->readers, ((reader){call->stmt, NULL}));
}

/* A block's known calls are chained from the last one back. */
static const known_call **link_from(locations *all, const void *block_or_call)
{
    return map_get(&all->calls, all->memory, block_or_call, all, sizeof(known_call *));
}

static void note_call(locations *all, const effect_store *effects, ir_block b, ir_stmt stmt)
{
    unsigned id = ir_callee_id(stmt);
    const effect *known = id ? map_find(&effects->by_function, map_key(id), NULL) : NULL;
    /* A call that the compiler deletes stops nothing. */
    if (!known || !ir_call_is_regular(stmt) || (known->may_stop && !ir_call_stays(stmt)))
        return;
    known_call *call = map_add(&all->calls, all->memory, stmt, NULL, sizeof *call);
    *call = (known_call){stmt, b, known};
    for (unsigned i = 0; i < known->place_count; i++)
        note_place(all, call, i);
    *link_from(all, call) = *link_from(all, b);
    *link_from(all, b) = call;
    LIST_PUSH(all->memory, all->known_calls, call);
}

locations *locations_open(ir_function *fn, const effect_store *effects, arena *memory)
{
    if (!ir_has_versions(fn))
        return NULL;
    locations *all = ARENA_NEW(memory, locations);
    *all = (locations){fn, memory};
    for (ir_block b = NULL; (b = ir_next_block(fn, b));)
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b, stmt));) {
            ir_site site;
            if (ir_load_site(stmt, &site))
                note_load(all, stmt, &site);
            else if (effects && effects->by_function.count)
                note_call(all, effects, b, stmt);
        }
    return all;
}

location *location_of_load(const locations *all, ir_stmt stmt)
{
    location **found = map_find(&all->by_load, stmt, NULL);
    return found ? *found : NULL;
}

const known_call *known_call_of(const locations *all, ir_stmt stmt)
{
    return map_find(&all->calls, stmt, NULL);
}

const known_call *known_call_before(const locations *all, ir_block block, const known_call *later)
{
    const known_call **found = map_find(&all->calls, later ? (const void *)later : block, all);
    return found ? *found : NULL;
}

const ir_write *write_of(locations *all, ir_version version)
{
    ir_write *write = map_find(&all->writes, version, NULL);
    if (!write) {
        write = map_add(&all->writes, all->memory, version, NULL, sizeof *write);
        ir_write_of(all->fn, version, write);
    }
    return write;
}

bool location_is_exposed_to(locations *all, location *where, const ir_write *write)
{
    const ir_site *site = &where->site, *target = &write->target;
    if (sites_move_together(site, target))
        return target->offset < site->offset + site->bits && site->offset < target->offset + target->bits;
    for (unsigned i = 0; i < where->probe_count; i++) {
        if (!where->probe[i].made)
            where->probe[i].made = where->probe[i].load
                                       ? ir_probe_load(all->fn, where->probe[i].load, all->memory)
                                       : ir_probe_at(where->probe[i].base, where->probe[i].offset, site->bits,
                                                     where->probe[i].alias_class, all->memory);
        if (ir_may_change(all->fn, write->stmt, where->probe[i].made))
            return true;
        if (!all->doubts_addresses || where->probe[i].load)
            continue;
        if (!where->probe[i].anywhere)
            where->probe[i].anywhere =
                ir_probe_at(NULL, 0, site->bits, where->probe[i].alias_class, all->memory);
        if (ir_may_change(all->fn, write->stmt, where->probe[i].anywhere))
            return true;
    }
    return false;
}

bool location_has_class(const location *where, ir_alias_class wanted)
{
    for (unsigned i = 0; wanted && i < where->probe_count; i++)
        if ((where->probe[i].load ? ir_access_class(where->probe[i].load) : where->probe[i].alias_class) !=
            wanted)
            return false;
    return true;
}
