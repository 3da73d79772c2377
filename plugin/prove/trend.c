/* A value that goes round two loops, one within the other, takes nested inductions, which soon use up a
   budget. Mostly it only rises or only falls. That is proved once for each PHI, a round at a time, and then
   bounds the PHI by its start. */
#include "prove/prove.h"

/* Trends that wait for one another, as an outer loop's does for the inner one's. A further one is unknown. */
enum { NESTED_TRENDS = 3 };

typedef struct {
    bool is_known, never_falls, never_rises;
} trend;

static bool is_other_loop_phi(ranger *r, node *n, const node *phi)
{
    if (node_is(n, OP_CONVERT))
        n = node_operand(r, n, 0);
    return n->kind == IR_PHI && n->block != phi->block && block_is_header(r, n->block);
}

static bool goes_round_two_loops(ranger *r, node *phi)
{
    for (unsigned i = 0; phi->block->arc_count == 2 && i < 2; i++)
        if (is_other_loop_phi(r, phi_argument(r, phi, &phi->block->arcs[i]), phi))
            return true;
    return false;
}

static trend find_trend(ranger *r, node *phi)
{
    arc *back = &phi->block->arcs[phi->block->arcs[1].is_back];
    node *next = phi_argument(r, phi, back);
    effort outer = prover_effort(r);
    prover_set_effort(r, EFFORT_USUAL);
    trend found = {true, prove_order(r, next, phi, 0, ORDER_GT | ORDER_EQ, point_on(back), NULL)};
    found.never_rises =
        !found.never_falls && prove_order(r, next, phi, 0, ORDER_LT | ORDER_EQ, point_on(back), NULL);
    prover_set_effort(r, outer);
    return found;
}

static trend trend_of(ranger *r, node *phi)
{
    prover_state *state = ranger_prover_state(r);
    trend *kept = map_get(&state->trends, ranger_memory(r), phi, NULL, sizeof *kept);
    if (!kept->is_known && state->open_trends < NESTED_TRENDS) {
        /* Its own proof goes without it. */
        kept->is_known = true;
        state->open_trends++;
        *kept = find_trend(r, phi);
        state->open_trends--;
    }
    return *kept;
}

void frame_gather_trend(frame *f, node *phi)
{
    ranger *r = f->r;
    arc *entry = block_is_header(r, phi->block) ? block_only_entry(r, phi->block) : NULL;
    if (!entry || prover_effort(r) == EFFORT_BRIEF || !goes_round_two_loops(r, phi))
        return;
    node *start = phi_argument(r, phi, entry);
    trend found = trend_of(r, phi);
    linear now, first, gain;
    int sign = found.never_falls - found.never_rises;
    if (sign && strictly_dominates(start->block, phi->block) && frame_form(f, phi, &now) &&
        frame_form(f, start, &first) && linear_combine(&gain, sign, &now, -sign, &first))
        frame_add_fact(f, &gain, NULL);
}
