/* Bounds a loop's PHI by its start, where its step is no constant: by the least and the most that a round
   adds, or failing that by the way that it moves. */
#include "prove/prove.h"
#include "ranger/loop.h"

enum {
    NESTED_TRENDS = 3,    /* that wait for one another, as an outer loop's does; a further one is unknown */
    LARGE_STEP = 1 << 16, /* a step this large says little, and gives no facts */
};

typedef struct {
    bool is_known, never_falls, never_rises;
} trend;

static bool is_other_loop_phi(ranger *r, node *n, const node *phi)
{
    if (node_is(n, OP_CONVERT))
        n = node_operand(r, n, 0);
    return n->kind == IR_PHI && n->block != phi->block && block_is_header(r, n->block);
}

/* Such a value takes nested inductions, which soon use up a budget. Mostly it only rises or only falls, and
   that is proved once, a round at a time. */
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
    prover_set_effort(r, EFFORT_BRIEF);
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

/* Adds that sign * (phi - start - step * rounds) >= 0. */
static void bound_gain(frame *f, node *phi, node *start, int sign, i128 step)
{
    linear now, first, gain, rounds = linear_atom(loop_counter(f->r, phi->block));
    if (frame_form(f, phi, &now) && frame_form(f, start, &first) &&
        linear_combine(&gain, sign, &now, -sign, &first) && linear_add(&gain, -sign * step, &rounds))
        frame_add_fact(f, &gain, NULL);
}

/* Induction relates the PHI to other values by itself, and more facts only lengthen its search. But it has
   nothing to start from where a check asks whether the PHI alone can reach the end of its type. */
static bool needs_rounds(frame *f, node *phi, loop_step step)
{
    const frame_value *v = frame_value_of(f, phi);
    return prover_effort(f->r) == EFFORT_HARD && !f->outer &&
           f->now.gathered == (uint64_t)1 << (v - f->value) && step.is_exact && step.least > -LARGE_STEP &&
           step.most < LARGE_STEP &&
           (number_equal(number_of(v->high), type_max(phi->op.type)) ||
            (step.least < 0 && number_equal(number_of(v->low), type_min(phi->op.type))));
}

void frame_gather_trend(frame *f, node *phi)
{
    ranger *r = f->r;
    arc *entry = block_is_header(r, phi->block) ? block_only_entry(r, phi->block) : NULL;
    const prover_state *state = ranger_prover_state(r);
    node *start = entry && (prover_effort(r) != EFFORT_BRIEF || state->open_trends)
                      ? phi_argument(r, phi, entry)
                      : NULL;
    if (!start || !strictly_dominates(start->block, phi->block))
        return;
    loop_step step = loop_step_of(r, phi);
    if (step.is_known && step.least == step.most)
        return;
    if (needs_rounds(f, phi, step)) {
        if (step.least < 0)
            bound_gain(f, phi, start, 1, step.least);
        if (step.most > 0)
            bound_gain(f, phi, start, -1, step.most);
    } else if (!step.is_known && goes_round_two_loops(r, phi)) {
        trend found = trend_of(r, phi);
        if (found.never_falls || found.never_rises)
            bound_gain(f, phi, start, found.never_falls ? 1 : -1, 0);
    }
}
