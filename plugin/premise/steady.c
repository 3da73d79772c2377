/* Which values the region does not change. A load is one if no store can reach it: by the compiler's alias
   oracle, or else under the premise that all that a store can write lies apart from it. */
#include "premise/state.h"

enum {
    MAX_WRITES = 64,      /* in a region with more, no load is steady */
    TESTED_STORES = 12,   /* that one load may have to lie apart from */
    LEAST_BOUND_BITS = 32 /* a narrower load is data, which may well be what the loop writes */
};

bool may_change(region *g, const write *store, const node *load)
{
    ir_function *fn = ranger_function(g->r);
    ir_probe *probe = map_get(&g->probes, g->memory, load, NULL, sizeof *probe);
    if (!*probe)
        *probe = ir_probe_load(fn, load->stmt, g->memory);
    return ir_may_change(fn, store->stmt, *probe);
}

static void find_writes(region *g)
{
    for (unsigned i = 0; !g->has_writes && i < g->loop->blocks.count; i++) {
        block *b = g->loop->blocks.item[i];
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b->ir, stmt));)
            if (ir_may_write(stmt))
                LIST_PUSH(g->memory, g->writes, ((write){stmt, b}));
    }
    g->has_writes = true;
}

/* The addresses that an access can touch, from low up to end. */
static bool find_extent(region *g, ir_stmt stmt, block *b, const poly **low, const poly **end)
{
    ir_access access;
    scope at = {b};
    node *address = rehearsal_address(g, stmt, b, &access);
    const poly *sum = address && access.can_take_address
                          ? poly_modulo(g->memory, form_modular(g, address), address->op.type.bits)
                          : NULL;
    if (!sum)
        return false;
    *low = poly_least(g, sum, &at, 1);
    *end = *low ? poly_scale(g->memory, 1, poly_greatest(g, sum, &at, 1), access.bytes) : NULL;
    if (!*end || (*low)->slack == SLACK_ANY || (*end)->slack == SLACK_ANY)
        return false;
    bracket space = bracket_of_type(address->op.type);
    const poly *fits =
        poly_add(g->memory, demand_nonnegative(g, poly_bare(g->memory, *low), b),
                 demand_nonnegative(g, poly_scale(g->memory, -1, poly_bare(g->memory, *end), space.high), b));
    *low = poly_add(g->memory, *low, fits);
    return *low;
}

/* Two accesses by way of one pointer are likely to be meant to meet. */
static bool share_a_pointer(const poly *a, const poly *b)
{
    for (unsigned i = 0; i < a->count; i++) {
        const letter *x = a->term[i].letter[0];
        if (x->node && x->node->is_pointer && poly_has(b, x))
            return true;
    }
    return false;
}

static bool lies_apart(region *g, node *load, const write *store, const premise **provided)
{
    premise *apart = ARENA_NEW(g->memory, premise);
    if (load->op.type.bits < LEAST_BOUND_BITS ||
        !find_extent(g, load->stmt, load->block, &apart->low[0], &apart->end[0]) ||
        !find_extent(g, store->stmt, store->block, &apart->low[1], &apart->end[1]) ||
        share_a_pointer(apart->low[0], apart->low[1]))
        return false;
    apart->load = load;
    apart->first = premise_both(g->memory, apart->low[0]->rests_on, apart->end[0]->rests_on);
    apart->second = premise_both(g->memory, apart->low[1]->rests_on, apart->end[1]->rests_on);
    *provided = premise_both(g->memory, *provided, apart);
    return true;
}

typedef struct {
    attempt unchanged;
    bool is_known, is_steady;
    const premise *provided;
    hindrance hindrance;
    node *culprit; /* a load that it depends on, and that would be steady but for that hindrance */
} steadiness;

static bool is_unchanged(region *g, node *load, steadiness *known)
{
    const write *reaching[TESTED_STORES];
    unsigned count = 0;
    ir_access access;
    find_writes(g);
    for (unsigned i = 0; i < g->writes.count; i++) {
        const write *next = &g->writes.item[i];
        /* A call may give back the memory that the loop has read. */
        if (g->shape == GUARD_WAITING && !ir_completes(ranger_function(g->r), next->stmt))
            return false;
        if (i < MAX_WRITES && !may_change(g, next, load))
            continue;
        if (i >= MAX_WRITES || count == TESTED_STORES || g->shape == GUARD_WAITING ||
            !ir_access_of(ranger_function(g->r), next->stmt, &access))
            return false;
        reaching[count++] = next;
    }
    if (!count || !attempt_begin(g, &known->unchanged, load, NULL))
        return !count;
    const premise *needed = NULL;
    bool is_apart = true;
    known->provided = premise_both(g->memory, known->provided, known->unchanged.premise);
    for (unsigned i = 0; i < count && is_apart; i++)
        is_apart = lies_apart(g, load, reaching[i], &needed);
    attempt_end(g, &known->unchanged, load, NULL, is_apart, needed);
    return is_apart;
}

static bool hindered(steadiness *known, hindrance why, node *culprit)
{
    known->hindrance = why;
    known->culprit = culprit;
    return false;
}

static bool is_steady_operand(region *g, node *operand, steadiness *known)
{
    if (is_steady(g, operand, &known->provided))
        return true;
    const steadiness *its = map_find(&g->known.steady, operand, NULL);
    return its && hindered(known, its->hindrance, its->culprit);
}

static bool is_steady_load(region *g, node *load, steadiness *known)
{
    ir_value name;
    for (unsigned i = 0; (name = ir_read_name(load->stmt, i)); i++)
        if (!is_steady_operand(g, node_of(g->r, name, point_of(load)), known))
            return false;
    if (!is_unchanged(g, load, known))
        return hindered(known, HINDRANCE_OVERWRITTEN, load);
    if (!rehearsal_value(g, load))
        return hindered(known, HINDRANCE_UNSURE, load);
    LIST_PUSH(g->memory, g->steady_loads, load);
    return true;
}

static bool find_steadiness(region *g, node *n, steadiness *known)
{
    if (n->kind == IR_LOAD)
        return is_steady_load(g, n, known);
    for (unsigned i = 0; i < n->arity; i++)
        if (!is_steady_operand(g, node_operand(g->r, n, i), known))
            return false;
    return n->arity && rehearsal_value(g, n);
}

bool is_steady(region *g, node *n, const premise **provided)
{
    if (!is_whole_number(n))
        return false;
    if (!is_inside(g, n) && (n->is_name || !n->arity))
        return rehearsal_value(g, n);
    steadiness *known = map_get(&g->known.steady, g->memory, n, NULL, sizeof *known);
    if (known->unchanged.is_open) {
        /* The store's address may rest on the load, as it was before the store. */
        attempt_assume(&known->unchanged);
        *provided = premise_both(g->memory, *provided, known->provided);
        return rehearsal_value(g, n);
    }
    if (!known->is_known && region_enter(g)) {
        known->is_steady = find_steadiness(g, region_operation(g, n), known);
        known->is_known = true;
        region_leave(g);
    }
    if (known->is_steady)
        *provided = premise_both(g->memory, *provided, known->provided);
    return known->is_steady;
}

void region_blame(region *g, node *n)
{
    const steadiness *known = map_find(&g->known.steady, n, NULL);
    if (known && known->culprit)
        region_hinder(g, known->hindrance, known->culprit);
    else
        region_hinder(g, HINDRANCE_VARIES, n);
}
