/* Solves cycles of loop PHIs. Each starts with what enters its loop and grows until a whole pass changes
   none. Whatever is computed from an assumed range is tentative, and lasts for one epoch. */
#include "ranger/loop.h"

#include "ranger/state.h"

#include <stdlib.h>

enum {
    THRESHOLD_GROWTHS = 7, /* after these a bound goes to the end of its type */
    NARROWING_PASSES = 3,  /* after these the ranges stay as they are, wider than they might be */
};

struct cycle {
    LIST(node *) members;
    bool is_stable;
};

struct loop_phi *loop_phi_of(ranger *r, node *phi)
{
    if (!notes_of(phi)->loop)
        notes_of(phi)->loop = ARENA_NEW(&r->graph.memory, struct loop_phi);
    return notes_of(phi)->loop;
}

static const range *assume(ranger *r, node *phi, const range *value)
{
    notes_of(phi)->loop->assumed = value;
    notes_of(phi)->global = (cached){value, r->epoch};
    r->tentative = true;
    return value;
}

static const range *entering(ranger *r, node *phi)
{
    r->depth++;
    const range *joined = phi_join(r, phi, false);
    r->depth--;
    return joined;
}

static const range *enrol(ranger *r, node *phi)
{
    LIST_PUSH(&r->graph.memory, r->cycle->members, phi);
    /* An irreducible region can lead back here through an entry edge. */
    assume(r, phi, pool_empty(r->graph.pool, phi->op.type));
    return assume(r, phi, entering(r, phi));
}

static bool adds_to_itself(ranger *r, node *phi)
{
    arc *arcs = phi->block->arcs;
    node *next = phi_argument(r, phi, &arcs[arcs[0].is_back ? 0 : phi->block->arc_count - 1]);
    return next->arity == 2 && node_operand(r, next, 0) == phi &&
           (node_is(next, OP_ADD) || node_is(next, OP_OBJECT_PLUS));
}

static const range *grown(ranger *r, node *phi, const range *old, const range *carried)
{
    struct loop_phi *state = notes_of(phi)->loop;
    /* A flag or a state settles after one plain join; a counter does not. */
    if (!state->growths++ && !adds_to_itself(r, phi))
        return pool_join(r->graph.pool, old, carried);
    if (!state->has_thresholds && !phi->is_pointer)
        loop_find_thresholds(r, phi);
    unsigned count = state->growths <= THRESHOLD_GROWTHS ? state->thresholds.count : 0;
    range wide = range_widen(old, carried, state->thresholds.item, count);
    const range *widened = pool_intern(r->graph.pool, &wide),
                *limited = pool_meet(r->graph.pool, widened, node_recorded(r, phi));
    return range_is_subset(old, limited) && range_is_subset(carried, limited) ? limited : widened;
}

/* One pass over the members, which may enrol more. Returns whether anything changed. */
static bool grow_members(ranger *r, struct cycle *cycle)
{
    bool changed = false;
    unsigned enrolled = cycle->members.count;
    for (unsigned i = 0; i < cycle->members.count; i++) {
        node *phi = cycle->members.item[i];
        const range *old = notes_of(phi)->loop->assumed, *entered = entering(r, phi),
                    *carried = phi_join(r, phi, true);
        const range *next = pool_join(r->graph.pool, old, entered);
        notes_of(phi)->loop->recomputed = pool_join(r->graph.pool, entered, carried);
        if (!range_is_subset(carried, next))
            next = grown(r, phi, next, carried);
        changed |= next != old;
        assume(r, phi, next);
    }
    return changed || cycle->members.count > enrolled;
}

/* What is recomputed from ranges that hold holds too. Returns whether any shrank. */
static bool narrow_members(ranger *r, struct cycle *cycle)
{
    bool changed = false;
    for (unsigned i = 0; i < cycle->members.count; i++) {
        struct loop_phi *state = notes_of(cycle->members.item[i])->loop;
        if (state->recomputed == state->assumed)
            continue;
        range narrow = range_narrow(state->assumed, state->recomputed);
        const range *next = pool_intern(r->graph.pool, &narrow);
        changed |= next != state->assumed;
        state->assumed = next;
    }
    return changed;
}

static void recompute_members(ranger *r, struct cycle *cycle)
{
    for (unsigned i = 0; i < cycle->members.count; i++) {
        node *phi = cycle->members.item[i];
        notes_of(phi)->loop->recomputed = pool_join(r->graph.pool, entering(r, phi), phi_join(r, phi, true));
    }
}

static int by_dominance(const void *left, const void *right)
{
    const node *a = *(node *const *)left, *b = *(node *const *)right;
    return (a->block != b->block ? a->block->first < b->block->first : a->id < b->id) ? -1 : 1;
}

/* Tightens the solved ranges by other means. They stay tentative meanwhile, so that nothing computed from a
   looser one outlasts it. */
static void settle_members(ranger *r, struct cycle *cycle)
{
    bool improved = false;
    for (unsigned i = 0; i < cycle->members.count; i++) {
        node *phi = cycle->members.item[i];
        assume(r, phi, cycle->is_stable ? notes_of(phi)->loop->assumed : node_recorded(r, phi));
    }
    /* Outer loops first: their PHIs are what inner ones start with. */
    if (cycle->members.count > 1)
        qsort(cycle->members.item, cycle->members.count, sizeof(node *), by_dominance);
    for (unsigned i = 0; i < 2 * cycle->members.count; i++) {
        node *phi = cycle->members.item[i % cycle->members.count];
        const range *old = notes_of(phi)->loop->assumed, *bound = NULL;
        if (notes_of(phi)->loop->growths && !type_is_float(phi->op.type))
            bound = i < cycle->members.count ? loop_bound_by_rounds(r, phi) : loop_bound_by_relations(r, phi);
        improved |= bound && assume(r, phi, pool_meet(r->graph.pool, old, bound)) != old;
    }
    for (unsigned i = 0; i < cycle->members.count; i++)
        notes_of(cycle->members.item[i])->global =
            (cached){notes_of(cycle->members.item[i])->loop->assumed, 0};
    r->epoch += improved;
}

static void solve_cycle(ranger *r, node *first)
{
    struct cycle cycle = {0};
    bool was_tentative = r->tentative, was_correlating = r->correlating;
    r->cycle = &cycle;
    r->correlating = false;
    r->epoch++;
    r->depth++;
    enrol(r, first);
    r->epoch++;
    for (unsigned passes = 0; !cycle.is_stable && !over_budget(r, BUDGET_ROUNDS, passes);
         passes++, r->epoch++)
        cycle.is_stable = !grow_members(r, &cycle);
    for (unsigned passes = 1; cycle.is_stable && narrow_members(r, &cycle) && passes < NARROWING_PASSES;
         passes++, r->epoch++)
        recompute_members(r, &cycle);
    r->cycle = NULL;
    r->epoch++;
    settle_members(r, &cycle);
    r->depth--;
    r->tentative = was_tentative;
    r->correlating = was_correlating;
}

const range *loop_phi_range(ranger *r, node *phi)
{
    struct loop_phi *state = loop_phi_of(r, phi);
    if (state->assumed)
        return assume(r, phi, state->assumed);
    if (r->cycle) {
        if (!r->cycle->is_stable)
            return enrol(r, phi);
        /* Too late to be solved with the others. */
        r->tentative = true;
        return node_recorded(r, phi);
    }
    /* Loops that only feed this one are solved first, by themselves. */
    notes_of(phi)->global = (cached){node_recorded(r, phi), r->epoch};
    const range *entered = entering(r, phi);
    if (notes_of(phi)->global.epoch && entered == node_recorded(r, phi))
        notes_of(phi)->global = (cached){entered, 0};
    if (notes_of(phi)->global.epoch)
        solve_cycle(r, phi);
    return notes_of(phi)->global.value;
}
