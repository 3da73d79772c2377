#include "prove/network.h"

#include "ranger/anchors.h"
#include "ranger/correlate.h"

#include <string.h>

enum {
    GOAL_DEPTH = 9,       /* operations below the goal; a deeper one is an input */
    FACT_DEPTH = 6,       /* likewise below a dominating test */
    FACT_ANCHORS = 8,     /* per input; tests at farther ones are left out */
    MAX_FACT_ARCS = 10,   /* dominating tests in all; further ones are left out */
    PROPAGATIONS = 2,     /* passes each way; what a further one would show is missed */
    SELECTOR_VALUES = 64, /* a cell with more is not fixed to each in turn; this admits a shift count */
    NO_CELL = MAX_CELLS,
};

static unsigned find_cell(const network *net, const node *n)
{
    for (unsigned i = 0; i < net->count; i++)
        if (net->cell[i].node == n)
            return i;
    return NO_CELL;
}

static unsigned add_cell(network *net, node *n, unsigned depth)
{
    ranger *r = net->r;
    unsigned index = find_cell(net, n);
    if (index != NO_CELL) {
        net->shares_values |= !range_is_single(net->cell[index].values);
        return index;
    }
    cell added = {.node = n, .is_conditional = !dominates(n->block, net->at.block)};
    added.values = added.is_conditional ? range_of_definition(r, n) : range_at(r, n, net->at);
    node *operands[MAX_OPERANDS];
    /* A truth value that a branch has settled is a fact about its operands. */
    added.is_fact = n->is_name && n->op.type.bits == 1 && added.values != range_of_definition(r, n);
    if (depth && !n->is_pointer && (!range_is_single(added.values) || !n->is_name || added.is_fact)) {
        added.is_choice = n->kind == IR_PHI && phi_choice(r, n, operands);
        added.arity = added.is_choice                               ? MAX_OPERANDS
                      : n->arity && op_can_be_evaluated(n->op.code) ? n->arity
                                                                    : 0;
    }
    unsigned before = net->count;
    for (unsigned i = 0; i < added.arity; i++) {
        added.operand[i] =
            (uint8_t)add_cell(net, added.is_choice ? operands[i] : node_operand(r, n, i), depth - 1);
        if (added.operand[i] == NO_CELL || net->count == MAX_CELLS) {
            net->count = before;
            added.arity = added.is_choice = false;
        }
    }
    if (net->count == MAX_CELLS || range_is_empty(added.values))
        return NO_CELL;
    net->cell[net->count] = added;
    return net->count++;
}

/* A test of a cell against a constant is in the cell's range already. */
static bool only_bounds_a_cell(const network *net, node *branch)
{
    if (branch->value)
        return find_cell(net, branch) != NO_CELL;
    return node_operand(net->r, branch, 1)->kind == IR_CONSTANT &&
           find_cell(net, node_operand(net->r, branch, 0)) != NO_CELL;
}

static bool add_fact(network *net, arc *via)
{
    ranger *r = net->r;
    node *branch = arc_taken(r, via) ? via->from->branch : NULL;
    if (!branch || only_bounds_a_cell(net, branch))
        return false;
    unsigned index = find_cell(net, branch);
    if (index != NO_CELL && net->cell[index].is_fact)
        return false;
    index = add_cell(net, branch, FACT_DEPTH);
    if (index != NO_CELL) {
        net->cell[index].is_fact = true;
        net->cell[index].values = pool_meet(ranger_pool(r), net->cell[index].values, via->taken);
    }
    return true;
}

static void add_facts(network *net)
{
    ranger *r = net->r;
    unsigned added = 0;
    for (unsigned i = 0; i < net->goal; i++) {
        if (net->cell[i].arity || net->cell[i].is_conditional)
            continue;
        const anchor *above = anchor_above(r, net->cell[i].node, net->at.block);
        for (unsigned n = 0; above && n < FACT_ANCHORS && added < MAX_FACT_ARCS; above = above->parent, n++) {
            if (!above->exports || above->block == net->at.block)
                continue;
            arc *via = block_arc_toward(r, above->block, net->at.block);
            added += via && add_fact(net, via);
        }
    }
}

/* In a tree, ranges lose only the gaps that one operation leaves for the next, and only trying
   values finds them. */
static bool is_worth_trying_out(const network *net)
{
    unsigned steps = 0;
    bool is_linear = true, has_few_values = false;
    for (unsigned i = 0; i < net->count; i++) {
        const cell *c = &net->cell[i];
        if (!c->arity || node_is_comparison(c->node) ||
            (node_is(c->node, OP_CONVERT) && range_fits(net->cell[c->operand[0]].values, c->node->op.type)))
            continue;
        steps++;
        is_linear &= node_is(c->node, OP_ADD) || node_is(c->node, OP_SUB);
        has_few_values |= range_size(net->cell[c->operand[0]].values) <= MAX_INPUT_VALUES;
    }
    return !is_linear && has_few_values &&
           (steps > 1 || !node_is(net->cell[net->cell[net->goal].operand[0]].node, OP_AND));
}

bool network_build(network *net, ranger *r, node *goal, point at)
{
    net->r = r;
    net->at = at;
    net->count = 0;
    net->shares_values = false;
    net->goal = add_cell(net, goal, GOAL_DEPTH);
    if (net->goal == NO_CELL)
        return false;
    add_facts(net);
    return net->shares_values || is_worth_trying_out(net);
}

static op_call call_of(const cell *c, const range *const *values)
{
    op_call call = {.op = c->node->op};
    if (c->is_choice)
        call.op.code = OP_SELECT;
    for (unsigned i = 0; i < c->arity; i++)
        call.operand[i] = values[c->operand[i]];
    return call;
}

static bool takes_part(const cell *c)
{
    return c->arity && !c->is_conditional;
}

/* Whether two settled comparisons of the same two cells exclude each other. */
static bool has_opposed_tests(const network *net, const range *const *values)
{
    ordering accepted[MAX_CELLS];
    for (unsigned n = 0; n < net->count; n++) {
        const cell *c = &net->cell[n];
        accepted[n] = ORDER_ANY;
        if (!takes_part(c) || !node_is_comparison(c->node) || !range_is_single(values[n]))
            continue;
        accepted[n] = op_ordering(c->node->op.code) ^ (range_contains_zero(values[n]) ? ORDER_ANY : 0);
        for (unsigned i = 0; i < n; i++)
            for (unsigned swap = 0; accepted[i] != ORDER_ANY && swap < 2; swap++)
                if (net->cell[i].operand[swap] == c->operand[0] &&
                    net->cell[i].operand[!swap] == c->operand[1])
                    accepted[n] &= swap ? ordering_swapped(accepted[i]) : accepted[i];
        if (!accepted[n])
            return true;
    }
    return false;
}

/* Narrows the ranges; false on a contradiction. As in GORI, only a result that a test has narrowed is solved
   backward: any other may come from an operation that was hoisted past its guard, and overflows. */
static bool propagate(const network *net, const range **values, cell_set *tested)
{
    range_pool *pool = ranger_pool(net->r);
    for (unsigned pass = 0; pass < (net->shares_values ? PROPAGATIONS : 1); pass++) {
        for (unsigned n = net->count; n--;) {
            const cell *c = &net->cell[n];
            if (!takes_part(c) || !(*tested >> n & 1 || c->is_fact))
                continue;
            for (unsigned i = 0; i < c->arity; i++) {
                op_call call = call_of(c, values);
                if (!range_is_single(call.operand[i]))
                    values[c->operand[i]] = pool_backward(pool, &call, values[n], i);
                *tested |= (cell_set)(values[c->operand[i]] != call.operand[i]) << c->operand[i];
                if (range_is_empty(values[c->operand[i]]))
                    return false;
            }
        }
        for (unsigned n = 0; net->shares_values && n < net->count; n++) {
            if (!takes_part(&net->cell[n]))
                continue;
            op_call call = call_of(&net->cell[n], values);
            values[n] = pool_meet(pool, values[n], pool_forward(pool, &call));
            if (range_is_empty(values[n]))
                return false;
        }
    }
    return !net->shares_values || !has_opposed_tests(net, values);
}

/* The cell with the fewest values, if they are few. Fixing a shift count or a selector often
   settles the rest. */
static unsigned find_selector(const network *net, const range *const *values)
{
    unsigned best = NO_CELL, fewest = SELECTOR_VALUES + 1;
    for (unsigned i = 0; net->shares_values && i < net->goal; i++) {
        uint32_t size = range_size(values[i]);
        if (size > 1 && size < fewest && !net->cell[i].is_conditional &&
            net->cell[i].node->op.type.bits > 1 &&
            (!net->cell[i].arity || net->cell[i].node->op.subject.bits)) {
            best = i;
            fewest = size;
        }
    }
    return best;
}

static bool fails_for_each_selection(const network *net, const range *const *values, cell_set tested)
{
    unsigned selector = find_selector(net, values);
    if (selector == NO_CELL)
        return false;
    number members[SELECTOR_VALUES];
    for (unsigned n = range_members(values[selector], members); n--;) {
        const range *fixed[MAX_CELLS];
        memcpy(fixed, values, net->count * sizeof *fixed);
        fixed[selector] = pool_single(ranger_pool(net->r), values[selector]->type, members[n]);
        if (propagate(net, fixed, &(cell_set){tested}))
            return false;
    }
    return true;
}

bool network_refutes(const network *net, const range *supposed)
{
    const range *values[MAX_CELLS];
    for (unsigned i = 0; i < net->count; i++)
        values[i] = i == net->goal ? pool_meet(ranger_pool(net->r), net->cell[i].values, supposed)
                                   : net->cell[i].values;
    cell_set tested = (cell_set)(values[net->goal] != net->cell[net->goal].values) << net->goal;
    return !propagate(net, values, &tested) || network_has_no_solution(net, values) ||
           fails_for_each_selection(net, values, tested);
}
