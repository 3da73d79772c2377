/* A loop's PHI to which each round only adds is its start plus what it has gained, modulo its type's size.
   With a step that the loop does not change, that is the step times the rounds. */
#include "premise/state.h"

/* The values on the way from a PHI to its next value; past these it is no counter. */
enum { VISITED_VALUES = 48 };

/* Bounds, in letters that the loop does not change, on a number that is congruent to a value less the PHI. */
typedef struct {
    const poly *least, *most;
} gain;

typedef struct {
    region *g;
    node *phi;
    const nest_loop *loop;
    unsigned visits;
} gain_walk;

static const gain unknown_gain = {0};

static bool is_known(gain some)
{
    return some.least && some.most;
}

/* A bound that has to hold for the worst of the loop's rounds is loose in the others. */
static const poly *steady_in_loop(gain_walk *walk, const poly *p, const scope *at)
{
    region *g = walk->g;
    uint64_t own = rank_of_loop(g, walk->loop);
    const poly *in_round = poly_least(g, p, at, own + 1);
    return in_round && poly_rank(in_round) >= own
               ? poly_resting(g->memory, poly_least(g, in_round, at, own), NULL, SLACK_SOME)
               : in_round;
}

static gain plus(gain_walk *walk, gain before, const poly *added, block *at)
{
    arena *memory = walk->g->memory;
    scope where = {at};
    if (!is_known(before))
        return unknown_gain;
    added = poly_modulo(memory, added, walk->phi->op.type.bits);
    return (gain){
        poly_add(memory, before.least, steady_in_loop(walk, added, &where)),
        poly_subtract(memory, before.most, steady_in_loop(walk, poly_negate(memory, added), &where))};
}

static gain gain_of(gain_walk *walk, node *n, block *at);

static gain gain_by_choice(gain_walk *walk, node *phi)
{
    region *g = walk->g;
    arc *arcs = block_arcs(g->r, phi->block);
    gain all = gain_of(walk, phi_argument(g->r, phi, &arcs[0]), arcs[0].from);
    for (unsigned i = 1; i < phi->block->arc_count && is_known(all); i++) {
        gain one = gain_of(walk, phi_argument(g->r, phi, &arcs[i]), arcs[i].from);
        all = (gain){poly_min(g, all.least, one.least), poly_max(g, all.most, one.most)};
    }
    if (!is_known(all) || poly_equal(all.least, all.most))
        return all;
    return (gain){poly_resting(g->memory, all.least, NULL, SLACK_SOME),
                  poly_resting(g->memory, all.most, NULL, SLACK_SOME)};
}

const poly *counter_gain(region *g, node *phi)
{
    struct {
        const poly *gained;
        bool is_begun;
    } *known = map_get(&g->known.forms, g->memory, phi, phi, sizeof *known);
    if (known->is_begun)
        return known->gained;
    known->is_begun = true;
    const nest_loop *loop = nest_loop_of(g->nest, phi->block);
    gain step = gain_of(&(gain_walk){g, phi, loop}, phi_argument(g->r, phi, loop->latch), loop->latch->from);
    if (!is_known(step))
        return NULL;
    if (!poly_equal(step.least, step.most))
        return known->gained = letter_of_gain(g, loop, step.least, step.most);
    const poly *each = poly_resting(g->memory, step.least, step.most->rests_on, SLACK_NONE);
    return known->gained = poly_multiply(g->memory, each, letter_of_rounds(g, loop));
}

static gain gain_by_inner_loop(gain_walk *walk, node *phi, block *at)
{
    region *g = walk->g;
    arc *entry = nest_loop_of(g->nest, phi->block)->entry;
    gain before = gain_of(walk, phi_argument(g->r, phi, entry), entry->from);
    return is_known(before) ? plus(walk, before, counter_gain(g, phi), at) : unknown_gain;
}

/* An operand of fewer bits than the PHI counts with its value, which its modular form need not be. */
static const poly *addend_of(gain_walk *walk, node *sum, unsigned index)
{
    node *added = node_operand(walk->g->r, sum, index);
    const poly *value = added->op.type.bits < walk->phi->op.type.bits ? form_exact(walk->g, added, sum->block)
                                                                      : form_modular(walk->g, added);
    return node_is(sum, OP_SUB) ? poly_negate(walk->g->memory, value) : value;
}

static gain gain_of(gain_walk *walk, node *n, block *at)
{
    region *g = walk->g;
    if (n == walk->phi)
        return (gain){poly_constant(g->memory, 0), poly_constant(g->memory, 0)};
    if (walk->visits++ >= VISITED_VALUES || !is_whole_number(n) ||
        n->op.type.bits < walk->phi->op.type.bits || !nest_contains(g->nest, walk->loop, n->block))
        return unknown_gain;
    if (n->kind == IR_PHI && n->block != walk->phi->block)
        return block_is_header(g->r, n->block) ? gain_by_inner_loop(walk, n, at) : gain_by_choice(walk, n);
    if (node_is(n, OP_CONVERT))
        return gain_of(walk, node_operand(g->r, n, 0), at);
    bool adds = node_is(n, OP_ADD) || node_is(n, OP_SUB) || node_is_pointer_plus(n);
    for (unsigned i = 0; adds && i <= node_is(n, OP_ADD); i++) {
        gain before = gain_of(walk, node_operand(g->r, n, i), n->block);
        if (is_known(before))
            return plus(walk, before, addend_of(walk, n, !i), n->block);
    }
    return unknown_gain;
}
