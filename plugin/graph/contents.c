#include "graph/contents.h"

#include "graph/ways.h"
#include "host/memory.h"

/* Passes over new merges to find those that merge nothing. What a further one would find stays a PHI. */
enum { SETTLING_PASSES = 8 };

/* A location as one graph follows it. */
typedef struct {
    location *where;
    point birth; /* the last definition of a name in its address */
    content *oldest;
} trail;

typedef struct {
    trail *trail;
    content *held;
    reader reader;
} errand;

struct contents {
    locations *locations;
    unsigned steps_each, exhausted;
    uint64_t steps_left;
    index_judge judge;
    map trails, by_version, by_source, merges;
    content_list all;
    LIST(errand) readings, mergings; /* not yet done */
    LIST(content **) passed;         /* the slots of the versions on the way to one content */
};

void contents_follow(graph_ref in, locations *all, unsigned steps)
{
    in.graph->contents = ARENA_NEW(&in.graph->memory, struct contents);
    *in.graph->contents = (struct contents){all, steps};
}

void contents_set_judge(graph_ref in, index_judge judge)
{
    in.graph->contents->judge = judge;
}

locations *contents_locations(graph_ref in)
{
    return in.graph->contents ? in.graph->contents->locations : NULL;
}

unsigned contents_exhausted(graph_ref in)
{
    return in.graph->contents ? in.graph->contents->exhausted : 0;
}

number fill_value(uint8_t fill, int_type type)
{
    return number_from_bits(type, ~(u128)0 / UINT8_MAX * fill);
}

static bool is_later(graph *g, point a, point b)
{
    if (a.block != b.block)
        return dominates(b.block, a.block);
    return a.stmt && (!b.stmt || ir_precedes(g->fn, b.stmt, a.stmt));
}

static point birth_of(graph *g, const ir_site *site)
{
    point birth = point_entry(block_of(g, ir_entry_block(g->fn)));
    for (unsigned i = 0; i <= SITE_INDEXES; i++) {
        ir_value name = i ? site->index[i - 1] : site->base;
        ir_definition def;
        if (!name || !ir_define(g->fn, name, &def) || !def.block)
            continue;
        point defined = point_before(block_of(g, def.block), def.stmt);
        birth = is_later(g, defined, birth) ? defined : birth;
    }
    return birth;
}

static bool follows(graph *g, const ir_write *write, point birth)
{
    return write->block && is_later(g, point_before(block_of(g, write->block), write->stmt), birth);
}

bool write_follows_address(graph_ref in, const ir_write *write, const ir_site *site)
{
    return follows(in.graph, write, birth_of(in.graph, site));
}

/* All readers of a location are followed together, so that a test of one load is found from the others. */
static trail *trail_of(graph *g, location *where)
{
    struct contents *state = g->contents;
    trail *t = map_get(&state->trails, &g->memory, where, NULL, sizeof *t);
    if (t->where)
        return t;
    *t = (trail){where, birth_of(g, &where->site)};
    where->is_settled = true;
    state->steps_left += (uint64_t)state->steps_each * where->readers.count;
    for (unsigned i = 0; i < where->readers.count; i++)
        LIST_PUSH(&g->memory, state->readings, ((errand){t, NULL, where->readers.item[i]}));
    return t;
}

static content *new_content(graph *g, content_kind kind, const trail *t, const ir_write *write)
{
    content *held = ARENA_NEW(&g->memory, content);
    *held = (content){kind, t->where, write, write ? block_of(g, write->block) : t->birth.block,
                      write ? write->stmt : t->birth.stmt};
    LIST_PUSH(&g->memory, g->contents->all, held);
    return held;
}

static bool lies_within(const ir_site *part, const ir_site *whole)
{
    return sites_move_together(part, whole) && whole->offset <= part->offset &&
           part->offset + part->bits <= whole->offset + whole->bits;
}

static bool sets_value(graph *g, const ir_write *write, const location *where)
{
    ir_definition def;
    if (!lies_within(&where->site, &write->target))
        return false;
    if (write->kind == IR_WRITE_FILL)
        return !write->fill || (where->type.bits == where->site.bits &&
                                (where->site.offset | where->site.bits) % BYTE_BITS == 0);
    return write->kind == IR_WRITE_VALUE && write->target.bits == where->site.bits &&
           ir_define(g->fn, write->value, &def) && def.op.type.bits == where->type.bits;
}

/* Where a copy took the location's bits from. A copy of a record moves members of any class. */
static location *copied_from(graph *g, const ir_write *write, const location *where)
{
    if (write->kind != IR_WRITE_COPY || !lies_within(&where->site, &write->target) || write->source.index[0])
        return NULL;
    ir_site source = write->source;
    source.offset += where->site.offset - write->target.offset;
    source.bits = where->site.bits;
    return location_at(g->contents->locations, &source,
                       &(ir_field){.type = where->type, .is_pointer = where->is_pointer});
}

/* The location's place in the effect of the call; MAX_PLACES if it has none. */
static unsigned place_in(const known_call *call, const location *where)
{
    for (unsigned i = 0; call && i < call->effect->place_count; i++) {
        const ir_field *field = &call->effect->place[i].field;
        if (lies_within(&where->site, &call->site[i]) && field->bits == where->site.bits &&
            field->type.bits == where->type.bits && location_has_class(where, field->alias_class))
            return i;
    }
    return MAX_PLACES;
}

/* What the write leaves in the location; null if that is what was there, or what `*t` now stands for held. */
static content *left_by(graph *g, trail **t, const ir_write *write)
{
    struct contents *state = g->contents;
    location *where = (*t)->where;
    if (!state->steps_left) {
        state->exhausted++;
        return new_content(g, CONTENT_UNKNOWN, *t, write);
    }
    state->steps_left--;
    if (write->kind == IR_WRITE_MERGE) {
        content *merged = new_content(g, CONTENT_MERGED, *t, write);
        LIST_PUSH(&g->memory, state->mergings, ((errand){*t, merged}));
        return merged;
    }
    if (!location_is_exposed_to(state->locations, where, write))
        return NULL;
    if (state->judge.misses && write->target.base == where->site.base && write->target.index[0] &&
        !where->site.index[0] && state->judge.misses(state->judge.context, write, &where->site))
        return NULL;
    if (sets_value(g, write, where))
        return new_content(g, CONTENT_STORED, *t, write);
    location *source = copied_from(g, write, where);
    if (source) {
        new_content(g, CONTENT_COPIED, *t, write)->source = source;
        *t = trail_of(g, source);
        return NULL;
    }
    const known_call *call =
        write->kind == IR_WRITE_CALL ? known_call_of(state->locations, write->stmt) : NULL;
    unsigned place = place_in(call, where);
    if (place < MAX_PLACES && !call->effect->place[place].is_changed)
        return NULL;
    content *left = new_content(g, place < MAX_PLACES ? CONTENT_RETURNED : CONTENT_UNKNOWN, *t, write);
    left->place = place;
    return left;
}

static content *trace(graph *g, trail *t, ir_version version)
{
    struct contents *state = g->contents;
    content *found = NULL;
    while (!found) {
        content **slot = map_get(&state->by_version, &g->memory, version, t, sizeof *slot);
        LIST_PUSH(&g->memory, state->passed, slot);
        found = *slot;
        const ir_write *write = found ? NULL : write_of(state->locations, version);
        if (write && follows(g, write, t->birth)) {
            found = left_by(g, &t, write);
            version = write->previous;
        } else if (write) {
            found = t->oldest = t->oldest ? t->oldest : new_content(g, CONTENT_UNKNOWN, t, NULL);
        }
    }
    while (state->passed.count)
        *state->passed.item[--state->passed.count] = found;
    return found;
}

static content *settled(content *held)
{
    content *last = held;
    while (last && last->same)
        last = last->same;
    for (content *next; held != last; held = next) {
        next = held->same;
        held->same = last;
    }
    return last;
}

/* With a dead arc left out, the one content that comes in need not be defined on every path. */
static bool drop_if_trivial(content *merged)
{
    content *only = NULL;
    for (unsigned i = 0; i < merged->block->arc_count; i++) {
        content *next = merged->incoming[i] = settled(merged->incoming[i]);
        if (next && next != merged && only && next != only)
            return false;
        only = next && next != merged ? next : only;
    }
    merged->same = only && strictly_dominates(only->block, merged->block) ? only : NULL;
    return merged->same;
}

static bool become_vague(content *merged)
{
    for (unsigned i = 0; i < merged->block->arc_count && !merged->is_vague; i++) {
        const content *next = merged->incoming[i];
        if (next && !next->readers.count && (next->kind == CONTENT_UNKNOWN || next->is_vague))
            return merged->is_vague = true;
    }
    return false;
}

/* Merges are found from the readers back, so the later ones tend to come first. */
static void until_stable(struct contents *state, bool (*change)(content *merged))
{
    bool changed = true;
    for (unsigned pass = 0; changed && pass < SETTLING_PASSES; pass++) {
        changed = false;
        for (unsigned i = 0, count = state->mergings.count; i < count; i++) {
            content *merged = state->mergings.item[pass % 2 ? i : count - 1 - i].held;
            changed |= !merged->same && change(merged);
        }
    }
}

static void list_under(graph *g, map *lists, const void *key, content *held)
{
    content_list *list = map_get(lists, &g->memory, key, NULL, sizeof *list);
    LIST_PUSH(&g->memory, *list, held);
}

static void trace_merge(graph *g, errand job)
{
    block *b = job.held->block;
    arc *arcs = block_arcs(g, b);
    job.held->incoming = ARENA_ARRAY(&g->memory, content *, b->arc_count);
    for (unsigned i = 0; i < b->arc_count; i++)
        if (!arcs[i].is_dead)
            job.held->incoming[i] = trace(g, job.trail, ir_merged_version(job.held->stmt, i));
}

static void keep_merge(graph *g, content *merged)
{
    list_under(g, &g->contents->merges, merged->block, merged);
    for (unsigned i = 0; i < merged->block->arc_count; i++)
        if ((merged->incoming[i] = settled(merged->incoming[i])))
            merged->incoming[i]->is_incoming = true;
}

static void run_errands(graph *g)
{
    struct contents *state = g->contents;
    for (unsigned read = 0, merged = 0; read < state->readings.count || merged < state->mergings.count;)
        if (merged < state->mergings.count) {
            trace_merge(g, state->mergings.item[merged++]);
        } else {
            errand job = state->readings.item[read];
            content *found = trace(g, job.trail, ir_version_before(job.reader.stmt));
            state->readings.item[read++].held = found;
        }
    until_stable(state, drop_if_trivial);
    for (unsigned i = 0; i < state->readings.count; i++) {
        content *held = settled(state->readings.item[i].held);
        if (held->kind == CONTENT_STORED && held->write->value && !held->readers.count)
            list_under(g, &state->by_source, held->write->value, held);
        LIST_PUSH(&g->memory, held->readers, state->readings.item[i].reader);
    }
    for (unsigned i = 0; i < state->mergings.count; i++)
        if (!state->mergings.item[i].held->same)
            keep_merge(g, state->mergings.item[i].held);
    until_stable(state, become_vague);
    state->readings.count = state->mergings.count = 0;
}

content *content_in(graph_ref in, location *where, ir_version version)
{
    graph *g = in.graph;
    trail *t = trail_of(g, where);
    if (!map_find(&g->contents->by_version, version, t))
        g->contents->steps_left += g->contents->steps_each;
    content *found = trace(g, t, version);
    run_errands(g);
    return settled(found);
}

content *content_loaded(graph_ref in, ir_stmt load)
{
    location *where = location_of_load(in.graph->contents->locations, load);
    return where ? content_in(in, where, ir_version_before(load)) : NULL;
}

static node *made_up_name(graph *g, const content *held)
{
    node *n = node_blank(g, held->kind == CONTENT_MERGED ? IR_PHI : IR_OPAQUE, held->where->type,
                         point_before(held->block, held->stmt));
    n->is_name = true;
    n->is_pointer = held->where->is_pointer;
    return n;
}

node *content_node(graph_ref in, content *held)
{
    graph *g = in.graph;
    if (held->node)
        return held->node;
    if (held->kind == CONTENT_STORED && held->write->value)
        return held->node = node_of(g, held->write->value, point_before(held->block, held->stmt));
    if (held->kind == CONTENT_STORED)
        return held->node =
                   node_constant(g, held->where->type, fill_value(held->write->fill, held->where->type));
    held->node = held->kind == CONTENT_RETURNED
                     ? ways_outcome(g, known_call_of(g->contents->locations, held->stmt), held->place)
                     : made_up_name(g, held);
    list_under(g, &g->contents->by_source, held->node, held);
    return held->node;
}

const content *content_of_node(graph_ref in, const node *n, unsigned index)
{
    const struct contents *state = in.graph->contents;
    const content_list *list =
        state ? map_find(&state->by_source, n->value ? (const void *)n->value : n, NULL) : NULL;
    return list && index < list->count ? list->item[index] : NULL;
}

const content *content_by_number(graph_ref in, unsigned number)
{
    return number < in.graph->contents->all.count ? in.graph->contents->all.item[number] : NULL;
}

void contents_adopt(graph *g, node *n)
{
    if (n->kind == IR_CALL) {
        ways_adopt(g, n);
        return;
    }
    const content *held = content_loaded(g, n->stmt);
    /* Most loads are all that is known of their content, and are as good a name for it. */
    if (held && (held->kind != CONTENT_UNKNOWN || held->is_incoming || held->readers.count > 1)) {
        n->op.code = OP_CONVERT;
        n->arity = 1;
    }
}

node *contents_argument(graph *g, node *phi, const arc *a)
{
    content *merged = ((content_list *)map_find(&g->contents->by_source, phi, NULL))->item[0];
    if (!merged->arguments)
        merged->arguments = ARENA_ARRAY(&g->memory, node *, merged->block->arc_count);
    node **argument = &merged->arguments[a->index];
    content *incoming = merged->incoming[a->index];
    if (!*argument)
        *argument = incoming ? node_converted(g, content_node(g, incoming), phi->op.type, point_exit(a->from))
                             : node_blank(g, IR_OPAQUE, phi->op.type, point_entry(a->from));
    return *argument;
}

node *contents_phi(graph *g, block *b, unsigned index)
{
    const content_list *list = map_find(&g->contents->merges, b, NULL);
    return list && index < list->count ? content_node(g, list->item[index]) : NULL;
}
