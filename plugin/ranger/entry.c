/* A name's range changes only on entry to a block that one of its anchors immediately dominates, so only
   those blocks have an entry. A back edge adds nothing: the name was defined before the loop, and the
   edge can only carry a value that entered it. */
#include "ranger/entry.h"

#include "ranger/anchors.h"
#include "ranger/correlate.h"
#include "ranger/gori.h"
#include "ranger/state.h"

/* The assertions in one block that refine a name; later ones are ignored, or a long block would take
 * quadratic time. */
enum { APPLIED_ASSERTIONS = 16 };

static cached *slot_for(ranger *r, node *n, block *b)
{
    return map_get(&r->on_entry, &r->graph.memory, n, b, sizeof(cached));
}

static const range *narrowed(ranger *r, const range *known, const range *solved)
{
    return solved ? pool_meet(r->graph.pool, known, solved) : known;
}

/* The join over the block's forward edges, of those that can have led to `later` if that is given. */
static const range *join_arcs(ranger *r, node *n, block *b, const point *later)
{
    arc *arcs = block_arcs(r, b);
    const range *joined = pool_empty(r->graph.pool, n->op.type), *limit = NULL;
    if (b->arc_count > 1)
        limit = refined_range(r, n, point_exit(block_of(r, b->dominator)));
    for (unsigned i = 0; i < b->arc_count && joined != limit; i++)
        if (!arcs[i].is_back && !arcs[i].is_dead && (!later || arc_can_lead_to(r, &arcs[i], *later)))
            joined = pool_join(r->graph.pool, joined, refined_range(r, n, point_on(&arcs[i])));
    return narrowed(r, joined, limit);
}

/* Fills the entries from the top down, so that a long chain of anchors takes no stack. */
static const range *fill_entries(ranger *r, node *n, const anchor *above, block *b)
{
    const range *defined = range_of_definition(r, n), *found = defined;
    if (over_budget(r, BUDGET_DEPTH, r->depth))
        return defined;
    unsigned base = r->unfilled.count;
    for (; above; b = above->block, above = above->parent) {
        block *child = block_child_toward(r, above->block, b);
        const range *known = cache_recall(r, slot_for(r, n, child));
        if (known) {
            found = known;
            break;
        }
        LIST_PUSH(&r->graph.memory, r->unfilled, child);
    }
    while (r->unfilled.count > base) {
        block *child = r->unfilled.item[--r->unfilled.count];
        cached *slot = slot_for(r, n, child);
        bool was_tentative = cache_begin(r, slot, node_recorded(r, n));
        found = cache_finish(r, slot, join_arcs(r, n, child, NULL), was_tentative);
    }
    return found;
}

static const range *on_entry(ranger *r, node *n, const anchor *above, block *b)
{
    if (!above)
        return range_of_definition(r, n);
    block *child = block_child_toward(r, above->block, b);
    const range *known = cache_recall(r, slot_for(r, n, child));
    return known ? known : fill_entries(r, n, above, b);
}

/* The range at a point within an anchor, after the assertions that have run. */
static const range *after_assertions(ranger *r, node *n, const anchor *here, const range *known, point at)
{
    point entry = point_entry(at.block);
    for (unsigned i = 0; i < here->assertions.count && i < APPLIED_ASSERTIONS; i++) {
        const assertion *asserted = here->assertions.item[i];
        if (!runs_before(r, at.block, asserted->stmt, at))
            continue;
        /* Solved with the other operands as they are on entry or at their definitions, which ends
           the regress. */
        cached *slot = map_get(&r->on_entry, &r->graph.memory, n, asserted, sizeof(cached));
        const range *solved = cache_recall(r, slot);
        if (!solved && !over_budget(r, BUDGET_DEPTH, r->depth)) {
            const range *all = pool_full(r->graph.pool, n->op.type);
            bool was_tentative = cache_begin(r, slot, all);
            solved = narrowed(r, all, gori_solve(r, n, asserted->subject, asserted->holds, entry));
            cache_finish(r, slot, solved, was_tentative);
        }
        known = narrowed(r, known, solved);
    }
    return known;
}

/* Whether a flag that the merge below the anchor sets can have been tested since. */
static block *flagged_merge(ranger *r, const anchor *above, block *b)
{
    block *merge = above ? block_child_toward(r, above->block, b) : NULL;
    return merge && merge != b && block_has_flags(r, merge) ? merge : NULL;
}

const range *refined_range(ranger *r, node *n, point at)
{
    if (n->block == at.block && !at.at_exit && !at.stmt)
        return range_of_definition(r, n);
    const anchor *here = anchor_above(r, n, at.block), *above = here;
    if (here && here->block == at.block)
        above = here->parent;
    else
        here = NULL;
    const range *known = on_entry(r, n, above, at.block);
    block *merge = flagged_merge(r, above, at.block);
    if (merge && !r->correlating) {
        r->correlating = true;
        known = narrowed(r, known, join_arcs(r, n, merge, &at));
        r->correlating = false;
    }
    if (!here)
        return known;
    if (here->assertions.count && (at.at_exit || at.stmt))
        known = after_assertions(r, n, here, known, at);
    if (at.arc && here->exports && arc_taken(r, at.arc))
        known = gori_on_arc(r, n, known, at.arc);
    return known;
}
