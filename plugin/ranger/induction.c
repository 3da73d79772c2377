/* What a loop PHI gains in a round, how many rounds a loop can run, and the bound that these give. */
#include "graph/ways.h"
#include "ranger/loop.h"
#include "ranger/state.h"

enum {
    STEP_VISITS = 48,   /* values between a PHI and its next value; with more, its step is unknown */
    EXAMINED_PHIS = 16, /* a header's later PHIs are not used to bound the others */
};

typedef struct {
    ranger *r;
    node *phi;
    unsigned visits;
} step_walk;

static const loop_step unknown_step = {0};

static loop_step step_sum(loop_step a, loop_step b)
{
    loop_step sum = {a.is_known && b.is_known, a.is_exact && b.is_exact, 0, 0};
    if (__builtin_add_overflow(a.least, b.least, &sum.least) ||
        __builtin_add_overflow(a.most, b.most, &sum.most))
        return unknown_step;
    return sum;
}

static loop_step step_either(loop_step a, loop_step b)
{
    return (loop_step){a.is_known && b.is_known, a.is_exact && b.is_exact,
                       a.least < b.least ? a.least : b.least, a.most > b.most ? a.most : b.most};
}

static i128 loop_rounds(ranger *r, block *header);

/* What a PHI gains in any number of rounds of its loop. */
static loop_step total_gain(ranger *r, node *phi)
{
    loop_step step = loop_step_of(r, phi), total = step;
    i128 rounds = step.is_known ? loop_rounds(r, phi->block) : -1;
    if (rounds < 0 || __builtin_mul_overflow(rounds, step.least < 0 ? step.least : 0, &total.least) ||
        __builtin_mul_overflow(rounds, step.most > 0 ? step.most : 0, &total.most))
        return unknown_step;
    return total;
}

static loop_step distance_from_phi(step_walk *walk, node *n);

static loop_step over_arcs(step_walk *walk, node *phi, bool back_edges)
{
    arc *arcs = block_arcs(walk->r, phi->block);
    loop_step all = unknown_step;
    bool is_first = true;
    for (unsigned i = 0; i < phi->block->arc_count && (is_first || all.is_known); i++)
        if (arcs[i].is_back == back_edges) {
            loop_step one = distance_from_phi(walk, phi_argument(walk->r, phi, &arcs[i]));
            all = is_first ? one : step_either(all, one);
            is_first = false;
        }
    return all;
}

static loop_step over_ways(step_walk *walk, const node *outcome)
{
    const call_ways *ways = ways_behind(walk->r, outcome);
    loop_step all = unknown_step;
    for (unsigned i = 0; i < ways->count && (!i || all.is_known); i++) {
        node *value = ways->way[i].value[outcome->outcome];
        loop_step one = value ? distance_from_phi(walk, value) : unknown_step;
        all = i ? step_either(all, one) : one;
    }
    return all;
}

static loop_step addend(step_walk *walk, node *sum, unsigned index)
{
    const range *values = range_at(walk->r, node_operand(walk->r, sum, index), point_of(sum));
    if (range_is_empty(values) || values->type.bits > 64)
        return unknown_step;
    loop_step step = {true, !sum->op.wraps, small_min(values), small_max(values)};
    /* Adding a large unsigned number is subtracting a small one. */
    i128 size = (i128)1 << sum->op.type.bits;
    if (sum->op.wraps && step.least >= size / 2) {
        step.least -= size;
        step.most -= size;
    }
    return node_is(sum, OP_SUB) ? (loop_step){true, step.is_exact, -step.most, -step.least} : step;
}

/* n minus the PHI's value in the same round, modulo the size of the PHI's type. */
static loop_step distance_from_phi(step_walk *walk, node *n)
{
    ranger *r = walk->r;
    if (n == walk->phi)
        return (loop_step){true, true, 0, 0};
    if (walk->visits++ >= STEP_VISITS || n->op.type.bits < walk->phi->op.type.bits || n->op.type.bits > 64 ||
        !dominates(walk->phi->block, n->block))
        return unknown_step;
    if (n->kind == IR_PHI && n->block != walk->phi->block) {
        loop_step entered = over_arcs(walk, n, false);
        return entered.is_known && block_is_header(r, n->block) ? step_sum(entered, total_gain(r, n))
                                                                : entered;
    }
    if (n->has_ways)
        return over_ways(walk, n);
    if (node_is_copy(n)) {
        loop_step same = distance_from_phi(walk, node_operand(r, n, 0));
        same.is_exact &= type_equal(n->op.type, node_operand(r, n, 0)->op.type);
        return same;
    }
    bool adds = node_is(n, OP_ADD) || node_is_pointer_plus(n);
    for (unsigned i = 0; (adds || node_is(n, OP_SUB)) && i <= node_is(n, OP_ADD); i++) {
        loop_step base = distance_from_phi(walk, node_operand(r, n, i));
        if (base.is_known)
            return step_sum(base, addend(walk, n, !i));
    }
    return unknown_step;
}

/* A sum that wrapped is a whole type's size away, so it shows if the next value cannot be there. */
static bool never_wraps(ranger *r, node *phi, loop_step step)
{
    i128 size = (i128)1 << phi->op.type.bits;
    if (step.least <= -size || step.most >= size)
        return false;
    for (unsigned i = 0; i < phi->block->arc_count; i++) {
        arc *a = &phi->block->arcs[i];
        if (!a->is_back)
            continue;
        const range *old = range_on_arc(r, phi, a), *next = range_on_arc(r, phi_argument(r, phi, a), a);
        if (!range_is_empty(old) && !range_is_empty(next) &&
            (small_max(old) + step.most - size >= small_min(next) ||
             small_min(old) + step.least + size <= small_max(next)))
            return false;
    }
    return true;
}

loop_step loop_step_of(ranger *r, node *phi)
{
    if (phi->kind != IR_PHI || phi->op.type.bits > 64 || over_budget(r, BUDGET_DEPTH, r->depth))
        return unknown_step;
    /* Solving the PHI asks for its step, so that goes first. */
    range_of_definition(r, phi);
    struct loop_phi *state = loop_phi_of(r, phi);
    if (!state->has_step) {
        state->has_step = true;
        r->depth++;
        loop_step step = over_arcs(&(step_walk){r, phi, 0}, phi, true);
        step.is_exact = step.is_known && (step.is_exact || never_wraps(r, phi, step));
        state->step = step;
        r->depth--;
    }
    return state->step;
}

/* What the next value is at most the PHI divided by; 1 if it only loses its lowest set bit; else 0. */
static i128 shrinkage(ranger *r, node *phi, node *next)
{
    for (unsigned i = 0; i < 2 && node_is(next, OP_AND); i++) {
        node *less = node_operand(r, next, !i);
        if (node_operand(r, next, i) == phi && node_is(less, OP_ADD) && node_operand(r, less, 0) == phi &&
            node_operand(r, less, 1)->recorded ==
                pool_single(r->graph.pool, phi->op.type, number_from_bits(phi->op.type, ~(u128)0)))
            return 1;
    }
    if (!(node_is(next, OP_SHIFT_RIGHT) || node_is(next, OP_DIV)) || node_operand(r, next, 0) != phi)
        return 0;
    const range *by = range_at(r, node_operand(r, next, 1), point_of(next));
    if (range_is_empty(by) || by->type.bits > 64 || small_min(by) < 1 + node_is(next, OP_DIV))
        return 0;
    if (node_is(next, OP_DIV))
        return small_min(by);
    return small_max(by) < phi->op.type.bits ? (i128)1 << small_min(by) : 0;
}

/* A positive value that shrinks in each round can only do so while it is large enough to go round again. */
static i128 rounds_by_shrinking(ranger *r, node *phi, const range *values)
{
    arc *back = &phi->block->arcs[phi->block->arcs[1].is_back];
    if (phi->block->arc_count != 2 || !back->is_back)
        return -1;
    node *next = phi_argument(r, phi, back);
    i128 divisor = shrinkage(r, phi, next), rounds = 0;
    if (!divisor)
        return -1;
    const range *old = range_on_arc(r, phi, back), *carried = range_on_arc(r, next, back);
    if (range_is_empty(old) || range_is_empty(carried) || small_min(old) < 0 ||
        (small_min(old) < 1 && small_min(carried) < 1))
        return -1;
    if (divisor == 1)
        return count_ones(type_mask(phi->op.type) & ~values->bits.zeros) - (small_min(carried) > 0);
    for (i128 left = small_max(values); left >= small_min(old) && left / divisor >= small_min(carried);
         left /= divisor)
        rounds++;
    return rounds;
}

static i128 rounds_by(ranger *r, node *phi)
{
    if (phi->kind != IR_PHI || phi->op.type.bits > 64 || phi->is_pointer)
        return -1;
    loop_step step = loop_step_of(r, phi);
    const range *values = range_of_definition(r, phi);
    if (range_is_empty(values))
        return -1;
    if (!step.is_known)
        return rounds_by_shrinking(r, phi, values);
    if (!step.is_exact || (step.least <= 0 && step.most >= 0))
        return -1;
    return (small_max(values) - small_min(values)) / (step.least > 0 ? step.least : -step.most);
}

static struct loop *loop_of(ranger *r, block *header)
{
    if (!block_notes_of(header)->loop)
        block_notes_of(header)->loop = ARENA_NEW(&r->graph.memory, struct loop);
    return block_notes_of(header)->loop;
}

static i128 loop_rounds(ranger *r, block *header)
{
    struct loop *loop = loop_of(r, header);
    if (loop->has_rounds)
        return loop->rounds;
    loop->has_rounds = true;
    loop->rounds = -1;
    phi_walk walk = {0};
    for (node *phi; (phi = block_next_phi(r, header, &walk, EXAMINED_PHIS));) {
        i128 rounds = rounds_by(r, phi);
        if (rounds >= 0 && (loop->rounds < 0 || rounds < loop->rounds))
            loop->rounds = rounds;
    }
    return loop->rounds;
}

const range *loop_bound_by_rounds(ranger *r, node *phi)
{
    loop_step total = phi->is_pointer ? unknown_step : total_gain(r, phi);
    const range *entered = total.is_known ? phi_join(r, phi, false) : NULL;
    if (!entered || range_is_empty(entered))
        return NULL;
    number low = number_add(range_min(entered), number_of(total.least));
    number high = number_add(range_max(entered), number_of(total.most));
    /* The PHI equals a value between these modulo its type's size, and exactly if all of them fit. */
    if (!total.is_exact && !(number_fits(low, phi->op.type) && number_fits(high, phi->op.type)))
        return NULL;
    return pool_between(r->graph.pool, phi->op.type, low, high);
}

static const range *starting_values(ranger *r, node *phi)
{
    const range *joined = pool_empty(r->graph.pool, phi->op.type);
    phi_walk walk = {0};
    for (node *other; (other = block_next_phi(r, phi->block, &walk, EXAMINED_PHIS));) {
        if (notes_of(other)->loop && notes_of(other)->loop->growths &&
            type_equal(other->op.type, phi->op.type))
            joined = pool_join(r->graph.pool, joined, phi_join(r, other, false));
    }
    return joined;
}

const range *loop_bound_by_relations(ranger *r, node *phi)
{
    if (!r->prover.is_within || r->relating || phi->is_pointer || phi->op.type.bits > 64)
        return NULL;
    loop_step step = loop_step_of(r, phi);
    const range *starts = step.is_known && step.least == step.most ? NULL : starting_values(r, phi);
    if (!starts || range_is_empty(starts) || range_is_single(starts))
        return NULL;
    const range *known = range_of_definition(r, phi);
    if (range_is_empty(known))
        return NULL;
    /* An inclusive end goes one further. */
    number low = number_offset(range_min(starts), -1), high = number_offset(range_max(starts), 1);
    number least = range_min(known), most = range_max(known);
    point at = point_entry(phi->block);
    r->relating = true;
    for (; number_less(high, most) && !number_less(high, range_max(starts)) &&
           r->prover.is_within(r, phi, least, high, at);
         high = number_offset(high, -1))
        most = high;
    for (; number_less(least, low) && !number_less(range_min(starts), low) &&
           r->prover.is_within(r, phi, low, most, at);
         low = number_offset(low, 1))
        least = low;
    r->relating = false;
    return pool_between(r->graph.pool, phi->op.type, least, most);
}

node *loop_counter(ranger *r, block *header)
{
    struct loop *loop = loop_of(r, header);
    if (!loop->counter)
        loop->counter = node_blank(r, IR_PHI, type_of(MAX_BITS, false), point_entry(header));
    return loop->counter;
}
