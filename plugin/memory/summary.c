#include "memory/summary.h"

#include "graph/contents.h"
#include "host/program.h"
#include "prove/prover.h"
#include "ranger/gori.h"
#include "ranger/loop.h"
#include "ranger/outcomes.h"

#include <string.h>

enum {
    LARGEST_BODY = 120, /* statements; a larger function has no effect */
    MOST_BLOCKS = 40,   /* likewise */
    LONGEST_PATH = 40,  /* in arcs; what a way has passed before them is not known */
    STEP_DEPTH = 6,     /* operations below a result, a place or a test; a deeper value is unknown */
};

/* A value as a way sees it. */
typedef struct {
    node *node;
    bool is_earlier; /* it is computed in the loop, and this is its value in the round before the last */
} instance;

/* A point on a way. */
typedef struct {
    point at;
    bool is_earlier;
} moment;

typedef struct {
    ranger *r;
    locations *all;
    bool releases, calls;
    effect made;
    effect_place place[MAX_PLACES];
    ir_site site[MAX_PLACES];
    location *where[MAX_PLACES];
    effect_way way[MAX_WAYS];
    unsigned planned_ways;

    /* The way being made: the arcs that it took last, from its return back. */
    block *exit;
    ir_value returned;
    arc *path[LONGEST_PATH];
    bool is_choice[LONGEST_PATH]; /* other ways take the other arcs into that block */
    unsigned path_length;
    arc *back; /* the one back edge among them, or null; beyond it lies the loop's round before the last */
    effect_way *current;
    effect_step *step;
    instance source[MAX_WAY_STEPS];
    bool is_impossible;
} summariser;

static bool is_small(ir_function *fn)
{
    unsigned blocks = 0, statements = 0;
    for (ir_block b = NULL; (b = ir_next_block(fn, b));) {
        if (++blocks == MOST_BLOCKS)
            return false;
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b, stmt));)
            if (++statements > LARGEST_BODY)
                return false;
    }
    return true;
}

static void add_place(summariser *s, const ir_site *site, ir_field field)
{
    ir_function *fn = s->all->fn;
    ir_definition base;
    if (!site->base || site->index[0] || (site->offset | site->bits) % BYTE_BITS ||
        !ir_define(fn, site->base, &base))
        return;
    int position = base.kind == IR_PARAMETER ? ir_parameter_position(fn, site->base) : -1;
    if (position < 0 && !(base.kind == IR_SYMBOL && ir_is_static(site->base)))
        return;
    for (unsigned i = 0; i < s->made.place_count; i++)
        if (s->site[i].base == site->base && s->site[i].offset == site->offset &&
            s->site[i].bits == site->bits) {
            if (s->place[i].field.alias_class != field.alias_class)
                s->place[i].field.alias_class = 0;
            return;
        }
    if (s->made.place_count == MAX_PLACES)
        return;
    field.offset = site->offset;
    field.bits = site->bits;
    s->site[s->made.place_count] = *site;
    s->place[s->made.place_count++] =
        (effect_place){position < 0 ? site->base : NULL, (unsigned)position, field};
}

static void add_access(summariser *s, const ir_site *site, ir_stmt stmt, ir_value value)
{
    ir_definition def;
    if (ir_define(s->all->fn, value, &def))
        add_place(s, site, (ir_field){0, 0, def.op.type, def.is_pointer, ir_access_class(stmt)});
}

static void read_statement(summariser *s, ir_stmt stmt)
{
    const location *loaded = location_of_load(s->all, stmt);
    const known_call *call = known_call_of(s->all, stmt);
    const ir_write *write = ir_version_after(stmt) ? write_of(s->all, ir_version_after(stmt)) : NULL;
    s->calls |= ir_is_call(stmt);
    s->releases |= ir_is_release(stmt) || call;
    if (loaded)
        add_access(s, &loaded->site, stmt, ir_result(stmt));
    if (write && write->kind == IR_WRITE_VALUE)
        add_access(s, &write->target, stmt, write->value);
    for (unsigned i = 0; call && i < call->effect->place_count; i++)
        add_place(s, &call->site[i], call->effect->place[i].field);
}

/* The compiler's own summary says which fields a function leaves alone, unless it releases memory. */
static void add_neighbours(summariser *s)
{
    for (unsigned i = 0, count = s->made.place_count; i < count; i++) {
        ir_field fields[MAX_PLACES];
        ir_value base = s->site[i].base;
        unsigned found = i && s->site[i - 1].base == base ? 0 : ir_fields_behind(base, fields, MAX_PLACES);
        for (unsigned n = 0; n < found; n++)
            add_place(s, &(ir_site){base, .offset = fields[n].offset, .bits = fields[n].bits}, fields[n]);
    }
}

/* The callers will read a place with their own types, so the oracle is told no more than its class. */
static void find_places(summariser *s)
{
    for (ir_block b = NULL; (b = ir_next_block(s->all->fn, b));)
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b, stmt));)
            read_statement(s, stmt);
    if (s->releases)
        add_neighbours(s);
    for (unsigned i = 0; i < s->made.place_count; i++)
        s->where[i] = location_at(s->all, &s->site[i], &s->place[i].field);
}

/* The place whose value on entry the node is; MAX_PLACES if there is none. */
static unsigned place_behind(summariser *s, const node *n)
{
    const content *held = n->kind == IR_LOAD ? content_loaded(s->r, n->stmt)
                          : n->value         ? NULL
                                             : content_of_node(s->r, n, 0);
    for (unsigned i = 0; held && !held->write && i < s->made.place_count; i++)
        if (held->where == s->where[i] && location_has_class(held->where, s->place[i].field.alias_class) &&
            n->op.type.bits == s->place[i].field.type.bits)
            return i;
    return MAX_PLACES;
}

static unsigned add_step(summariser *s, instance value, effect_step step)
{
    if (s->current->step_count == MAX_WAY_STEPS)
        return NO_STEP;
    step.is_pointer = value.node->is_pointer;
    s->source[s->current->step_count] = value;
    s->step[s->current->step_count] = step;
    return s->current->step_count++;
}

static unsigned step_of(summariser *s, node *n, moment when, unsigned depth);

/* What a call's outcome equals, if the call can have gone only one way. */
static node *outcome_value(summariser *s, const node *outcome, point at)
{
    const call_ways *ways = ways_behind(s->r, outcome);
    node *result = ways->outcome[RESULT_OUTCOME];
    const way *only = NULL;
    for (unsigned i = 0; i < ways->count; i++)
        if (way_is_possible(s->r, &ways->way[i], result ? range_at(s->r, result, at) : NULL)) {
            if (only)
                return NULL;
            only = &ways->way[i];
        }
    return only ? only->value[outcome->outcome] : NULL;
}

/* The value of the same type that the node is on this way, and the point where that is seen; or null. */
static node *equal_value(summariser *s, instance value, moment *when)
{
    node *n = value.node;
    bool is_beyond = false;
    for (unsigned i = 0; n->kind == IR_PHI && i < s->path_length; i++) {
        arc *a = s->path[i];
        bool is_own = !s->back || !dominates(s->back->to, n->block) || is_beyond == value.is_earlier;
        is_beyond |= a == s->back;
        /* A path that only passes a loop's entry has skipped any number of rounds. */
        if (a->to == n->block && is_own && (s->is_choice[i] || !block_is_header(s->r, n->block))) {
            *when = (moment){point_on(a), is_beyond};
            return phi_argument(s->r, n, a);
        }
    }
    if (n->has_ways)
        return outcome_value(s, n, when->at);
    node *copied = node_is_copy(n) ? node_operand(s->r, n, 0) : NULL;
    return copied && type_equal(copied->op.type, n->op.type) ? copied : NULL;
}

static unsigned new_step(summariser *s, instance value, moment when, unsigned depth)
{
    node *n = value.node, *equal = depth ? equal_value(s, value, &when) : NULL;
    effect_step step = {STEP_UNKNOWN, .op = {.type = n->op.type}};
    if (equal)
        return step_of(s, equal, when, depth - n->has_ways);
    int position = n->kind == IR_PARAMETER ? ir_parameter_position(s->all->fn, n->value) : -1;
    unsigned place = n->arity ? MAX_PLACES : place_behind(s, n);
    if (position >= 0 && position < NO_STEP) {
        step = (effect_step){STEP_ARGUMENT, {(uint8_t)position}, .op = step.op};
    } else if (place < MAX_PLACES) {
        step = (effect_step){STEP_PLACE, {(uint8_t)place}, .op = step.op};
    } else if (depth && n->arity && op_can_be_evaluated(n->op.code) && !op_is_floating(n->op.code)) {
        step = (effect_step){STEP_OPERATION, .op = n->op};
        for (unsigned i = 0; i < n->arity; i++)
            if ((step.operand[i] = (uint8_t)step_of(s, node_operand(s->r, n, i), when, depth - 1)) == NO_STEP)
                return NO_STEP;
    }
    return add_step(s, value, step);
}

/* Every point that is asked about lies on the way, so all the ranges that they give a value hold together. */
static unsigned step_of(summariser *s, node *n, moment when, unsigned depth)
{
    instance value = {n, when.is_earlier && dominates(s->back->to, n->block)};
    unsigned index = 0;
    while (index < s->current->step_count &&
           (s->source[index].node != n || s->source[index].is_earlier != value.is_earlier))
        index++;
    if (type_is_float(n->op.type) ||
        (index == s->current->step_count && (index = new_step(s, value, when, depth)) == NO_STEP))
        return NO_STEP;
    effect_step *step = &s->step[index];
    /* That a pointer was dereferenced is no fact for a caller, and a test has its outcome beside it. */
    if ((n->is_pointer && step->kind != STEP_UNKNOWN) || node_is_comparison(n) || node_is_overflow_test(n))
        return index;
    const range *values = range_at(s->r, n, when.at);
    step->values = step->values ? pool_meet(ranger_pool(s->r), step->values, values) : values;
    s->is_impossible |= range_is_empty(step->values);
    return index;
}

/* Whether the caller knows of something in the step, or another part of the way speaks of it. */
static bool is_of_use(const summariser *s, unsigned index, unsigned earlier_steps)
{
    const effect_step *step = &s->step[index];
    if (step->kind == STEP_UNKNOWN)
        return index < earlier_steps && s->source[index].node->kind != IR_CONSTANT;
    for (unsigned i = 0; step->kind == STEP_OPERATION && i < op_arity(step->op.code); i++)
        if (is_of_use(s, step->operand[i], earlier_steps))
            return true;
    return step->kind != STEP_OPERATION;
}

static void add_test(summariser *s, condition c, moment when)
{
    effect_way *made = s->current;
    unsigned before = made->step_count;
    unsigned index = made->test_count < MAX_WAY_TESTS ? step_of(s, c.test, when, STEP_DEPTH) : NO_STEP;
    if (index == NO_STEP || s->step[index].kind != STEP_OPERATION || !is_of_use(s, index, before)) {
        made->step_count = before;
        return;
    }
    made->test[made->test_count].step = (uint8_t)index;
    made->test[made->test_count++].is_true = c.is_true;
}

/* A PHI that only rises is at least what it started with, and one that only falls at most. */
static void add_trends(summariser *s, arc *entry, bool is_earlier)
{
    for (unsigned i = 0, count = s->current->step_count; i < count; i++) {
        node *phi = s->source[i].node;
        if (phi->kind != IR_PHI || phi->block != entry->to ||
            s->source[i].is_earlier != (is_earlier && dominates(s->back->to, phi->block)))
            continue;
        loop_step gain = loop_step_of(s->r, phi);
        node *start = phi_argument(s->r, phi, entry);
        point at = point_entry(phi->block);
        if (gain.is_exact && (gain.least >= 0 || gain.most <= 0) &&
            strictly_dominates(start->block, phi->block))
            add_test(
                s, (condition){node_comparison(s->r, gain.least >= 0 ? OP_GE : OP_LE, phi, start, at), true},
                (moment){at, is_earlier});
    }
}

static void add_tests(summariser *s)
{
    bool is_beyond = false;
    for (unsigned i = 0; i < s->path_length; i++) {
        arc *a = s->path[i];
        const struct conditions *known = arc_conditions(s->r, a);
        is_beyond |= a == s->back;
        if (!s->is_choice[i] && block_is_header(s->r, a->to))
            add_trends(s, a, is_beyond);
        for (unsigned n = 0; n < known->count; n++)
            add_test(s, known->item[n], (moment){point_on(a), is_beyond});
    }
}

static void make_way(summariser *s)
{
    moment end = {point_exit(s->exit)};
    effect_way *made = s->current = &s->way[s->made.way_count];
    *made = (effect_way){.step = s->step = ARENA_ARRAY(ranger_memory(s->r), effect_step, MAX_WAY_STEPS)};
    s->is_impossible = false;
    node *result = s->returned ? node_of(s->r, s->returned, end.at) : NULL;
    made->result = (uint8_t)(result ? step_of(s, result, end, STEP_DEPTH) : NO_STEP);
    for (unsigned i = 0; i < s->made.place_count; i++) {
        content *held = content_in(s->r, s->where[i], ir_version_returned(s->exit->ir));
        bool is_unchanged = !held->write && held->where == s->where[i];
        made->after[i] =
            (uint8_t)(is_unchanged ? SAME_AS_BEFORE : step_of(s, content_node(s->r, held), end, STEP_DEPTH));
    }
    add_tests(s);
    s->made.way_count += !s->is_impossible;
}

static void explore(summariser *s, block *b);

static bool is_worth_a_choice(summariser *s, block *b)
{
    return b->arc_count > 1 && s->planned_ways + b->arc_count - 1 <= MAX_WAYS &&
           !(s->back && block_is_header(s->r, b)) && block_next_phi(s->r, b, &(phi_walk){0}, 1);
}

static void explore_each_arc(summariser *s, block *b)
{
    arc *arcs = block_arcs(s->r, b), *back = s->back;
    unsigned last = s->path_length++;
    s->planned_ways += b->arc_count - 1;
    for (unsigned i = 0; i < b->arc_count; i++) {
        s->path[last] = &arcs[i];
        s->is_choice[last] = true;
        s->back = arcs[i].is_back ? &arcs[i] : back;
        explore(s, arcs[i].from);
    }
    s->back = back;
}

/* Goes from a block up to the function's entry, and along each arc into a merge while there is room. */
static void explore(summariser *s, block *b)
{
    unsigned length = s->path_length;
    while (b->dominator && !is_worth_a_choice(s, b) && s->path_length < LONGEST_PATH - 1) {
        arc *only = block_only_entry(s->r, b);
        s->is_choice[s->path_length] = false;
        s->path[s->path_length] = only;
        s->path_length += !!only;
        b = only ? only->from : block_of(s->r, b->dominator);
    }
    if (b->dominator && s->path_length < LONGEST_PATH - 1)
        explore_each_arc(s, b);
    else
        make_way(s);
    s->path_length = length;
}

/* Round a cycle without a header, a way could meet two values of one name and not know it. */
static bool has_only_loops(ranger *r)
{
    ir_block *blocks;
    map passed = {0};
    unsigned count = ir_blocks_in_order(ranger_function(r), ranger_memory(r), &blocks);
    for (unsigned i = 0; i < count; i++) {
        block *b = block_of(r, blocks[i]);
        for (const arc *a = block_arcs(r, b); a && a < b->arcs + b->arc_count; a++)
            if (!a->is_back && a->from->dominator && !map_find(&passed, a->from, NULL))
                return false;
        map_add(&passed, ranger_memory(r), b, NULL, 0);
    }
    return true;
}

static bool find_ways(summariser *s)
{
    ir_block b;
    if (!has_only_loops(s->r))
        return false;
    for (; (b = ir_returning_block(s->all->fn, s->planned_ways, &s->returned)); s->planned_ways++) {
        if (s->planned_ways == MAX_WAYS || !ir_version_returned(b))
            return false;
        for (unsigned i = 0; i < s->made.place_count; i++)
            content_in(s->r, s->where[i], ir_version_returned(b));
    }
    for (unsigned i = 0; (b = ir_returning_block(s->all->fn, i, &s->returned)); i++) {
        s->exit = block_of(s->r, b);
        explore(s, s->exit);
    }
    return s->made.way_count;
}

static bool keeps_place(const effect_way *way, unsigned place)
{
    unsigned index = way->after[place];
    return index == SAME_AS_BEFORE ||
           (index != NO_STEP && way->step[index].kind == STEP_PLACE && way->step[index].operand[0] == place);
}

/* Marks the places that are read or changed. Returns whether the effect says more than the ranges of
   results and the compiler's own summary do. */
static bool weigh(summariser *s)
{
    bool says_more = false;
    for (const effect_way *way = s->way; way < s->way + s->made.way_count; way++) {
        for (unsigned i = 0; i < way->step_count; i++)
            if (way->step[i].kind == STEP_PLACE)
                s->place[way->step[i].operand[0]].is_read = true;
        for (unsigned i = 0; i < s->made.place_count; i++) {
            const effect_step *left = way->after[i] < way->step_count ? &way->step[way->after[i]] : NULL;
            s->place[i].is_changed |= !keeps_place(way, i);
            says_more |= keeps_place(way, i) ? s->releases
                                             : left && (left->kind != STEP_UNKNOWN ||
                                                        (left->values && !range_is_full(left->values)));
        }
        s->made.is_telling |= way->result != NO_STEP && way->step[way->result].kind != STEP_UNKNOWN;
        s->made.is_telling |= way->test_count && (way->result != NO_STEP || s->made.may_stop);
    }
    for (unsigned i = 0; i < s->made.place_count; i++)
        for (unsigned n = 0; n < s->made.way_count; n++)
            s->place[i].is_read |= s->place[i].is_changed && s->way[n].after[i] == SAME_AS_BEFORE;
    return says_more || s->made.is_telling;
}

static void *lasting_copy(arena *lasting, const void *items, size_t size)
{
    return memcpy(arena_allocate(lasting, size), items, size);
}

static effect lasting_effect(summariser *s, arena *lasting)
{
    for (effect_way *way = s->way; way < s->way + s->made.way_count; way++) {
        effect_step *steps = lasting_copy(lasting, way->step, way->step_count * sizeof *steps);
        for (effect_step *step = steps; step < steps + way->step_count; step++)
            step->values = step->values && !range_is_full(step->values)
                               ? lasting_copy(lasting, step->values, sizeof(range))
                               : NULL;
        way->step = steps;
    }
    s->made.place = lasting_copy(lasting, s->place, s->made.place_count * sizeof *s->place);
    s->made.way = lasting_copy(lasting, s->way, s->made.way_count * sizeof *s->way);
    return s->made;
}

void summarise(ir_function *fn, range_pool *pool, const ranger_setup *setup, effect_store *store,
               arena *lasting)
{
    if (!ir_has_later_callers(fn) || !is_small(fn) || !ir_has_versions(fn))
        return;
    ir_function_info info = ir_function_info_of(fn);
    if (info.is_opaque)
        return;
    /* A check in this function can be dropped without its callers hearing of it. */
    ranger_setup doubting = *setup;
    doubting.trusts_checks = false;
    summariser s = {prover_open(fn, pool, &doubting)};
    s.all = locations_open(fn, store, ranger_memory(s.r));
    /* The callers read the places afterwards, also those that this run has not touched. */
    s.all->doubts_addresses = ir_has_exclusive_pointers(fn);
    contents_follow(s.r, s.all, setup->budgets.limit[BUDGET_MEMORY]);
    find_places(&s);
    s.made.may_stop = info.may_stop || s.calls;
    if (find_ways(&s) && weigh(&s))
        *(effect *)map_get(&store->by_function, lasting, map_key(ir_function_id(fn)), NULL, sizeof(effect)) =
            lasting_effect(&s, lasting);
    ranger_close(s.r);
}
