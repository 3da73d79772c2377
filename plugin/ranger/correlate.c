#include "ranger/correlate.h"

#include "ranger/anchors.h"
#include "ranger/entry.h"
#include "ranger/state.h"

enum {
    MAX_FLAGS = 3,      /* flags kept per merge; others rule out no edge */
    MAX_ARCS = 6,       /* a merge with more edges is not correlated */
    EXAMINED_PHIS = 12, /* a flag that is a later PHI of its block is not found */
};

struct flags {
    unsigned count;
    node *phi[MAX_FLAGS];
};

static bool is_small_merge(ranger *r, block *b)
{
    return b->arc_count > 1 && b->arc_count <= MAX_ARCS && !block_is_header(r, b);
}

static bool is_flag(ranger *r, node *phi)
{
    bool takes_constant = false;
    for (unsigned i = 0; phi->kind == IR_PHI && i < phi->block->arc_count; i++)
        takes_constant |= phi_argument(r, phi, &phi->block->arcs[i])->kind == IR_CONSTANT;
    if (!takes_constant)
        return false;
    const struct uses *uses = uses_of(r, phi);
    return uses->branches.count || (uses->results.count && (phi->op.type.bits == 1 || !phi->value));
}

bool block_has_flags(ranger *r, block *b)
{
    if (!is_small_merge(r, b))
        return false;
    if (!block_notes_of(b)->flags) {
        block_notes_of(b)->flags = ARENA_NEW(&r->graph.memory, struct flags);
        phi_walk walk = {0};
        for (node *phi; block_notes_of(b)->flags->count < MAX_FLAGS &&
                        (phi = block_next_phi(r, b, &walk, EXAMINED_PHIS));) {
            if (is_flag(r, phi))
                block_notes_of(b)->flags->phi[block_notes_of(b)->flags->count++] = phi;
        }
    }
    return block_notes_of(b)->flags->count;
}

arc *opening_arc(ranger *r, arc *a)
{
    block *opener = block_of(r, a->to->dominator);
    return a->from == opener ? a : block_arc_toward(r, opener, a->from);
}

bool phi_choice(ranger *r, node *phi, node *operands[MAX_OPERANDS])
{
    block *merge = phi->block;
    if (merge->arc_count != 2 || block_is_header(r, merge))
        return false;
    operands[0] = block_branch(r, block_of(r, merge->dominator));
    const arc *first = opening_arc(r, &merge->arcs[0]), *second = opening_arc(r, &merge->arcs[1]);
    if (!operands[0] || operands[0]->value || !first || !second || first == second || !first->taken ||
        !second->taken)
        return false;
    bool first_if_false = range_contains_zero(first->taken);
    operands[1] = phi_argument(r, phi, &merge->arcs[first_if_false]);
    operands[2] = phi_argument(r, phi, &merge->arcs[!first_if_false]);
    return true;
}

/* Whether a test of the name lies between the merge and the point. */
static bool is_tested_since(ranger *r, node *n, const block *merge, point later)
{
    const anchor *above = anchor_above(r, n, later.block);
    if (above && above->block == later.block && !later.arc)
        above = above->parent;
    return above && dominates(merge, above->block);
}

static bool opener_allows(ranger *r, arc *a, point later)
{
    node *branch = block_branch(r, block_of(r, a->to->dominator));
    if (!branch ||
        !is_tested_since(r, branch->is_name || !branch->arity ? branch : node_operand(r, branch, 0), a->to,
                         later))
        return true;
    arc *opening = opening_arc(r, a);
    return !opening || !opening->taken ||
           !range_is_empty(pool_meet(r->graph.pool, range_at(r, branch, later), opening->taken));
}

static bool flags_allow(ranger *r, arc *a, point later)
{
    for (unsigned i = 0; block_has_flags(r, a->to) && i < block_notes_of(a->to)->flags->count; i++) {
        node *flag = block_notes_of(a->to)->flags->phi[i], *set = phi_argument(r, flag, a);
        if (is_tested_since(r, flag, a->to, later) &&
            range_is_empty(
                pool_meet(r->graph.pool, refined_range(r, flag, later), refined_range(r, set, point_on(a)))))
            return false;
    }
    return true;
}

bool arc_can_lead_to(ranger *r, arc *a, point later)
{
    if (a->is_dead || !is_small_merge(r, a->to))
        return !a->is_dead;
    bool was_correlating = r->correlating;
    r->correlating = true;
    bool possible = flags_allow(r, a, later) && opener_allows(r, a, later);
    r->correlating = was_correlating;
    return possible;
}

const range *correlated_phi(ranger *r, node *phi, point later)
{
    block *merge = phi->block;
    if (r->correlating || (merge == later.block && !later.arc) || !is_small_merge(r, merge))
        return NULL;
    bool possible[MAX_ARCS], all = true;
    for (unsigned i = 0; i < merge->arc_count; i++)
        all &= possible[i] = arc_can_lead_to(r, &merge->arcs[i], later);
    if (all)
        return NULL;
    const range *joined = pool_empty(r->graph.pool, phi->op.type);
    r->correlating = true;
    for (unsigned i = 0; i < merge->arc_count; i++)
        if (possible[i])
            joined = pool_join(r->graph.pool, joined,
                               range_on_arc(r, phi_argument(r, phi, &merge->arcs[i]), &merge->arcs[i]));
    r->correlating = false;
    return joined;
}
