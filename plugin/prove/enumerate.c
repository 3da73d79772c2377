/* Tries every combination of a network's inputs, where there are few. It stops at the first that satisfies
   the goal, which in most code is one of the first. */
#include "prove/network.h"

/* Bounds the time of a search that succeeds; with more, values nearer the goal serve as inputs, or nothing is
 * tried. */
enum { MAX_COMBINATIONS = 1 << 14 };

/* The cells to compute, and those among them whose values are tried. */
typedef struct {
    cell_set computed, inputs;
    uint64_t combinations;
} plan;

static bool has(cell_set set, unsigned index)
{
    return set >> index & 1;
}

/* Adds a cell to the plan. A cell before `cut` counts as an input, whatever it is computed from. */
static void include(const network *net, const range *const *values, unsigned index, unsigned cut, plan *p)
{
    const cell *c = &net->cell[index];
    if (has(p->computed, index))
        return;
    p->computed |= (cell_set)1 << index;
    if (c->arity && index >= cut) {
        for (unsigned i = 0; i < c->arity; i++)
            include(net, values, c->operand[i], cut, p);
        return;
    }
    uint32_t size = range_size(values[index]);
    p->inputs |= (cell_set)1 << index;
    if (p->combinations <= MAX_COMBINATIONS)
        p->combinations *= size > MAX_INPUT_VALUES ? MAX_COMBINATIONS + 1 : size;
}

/* Takes as much of the goal's computation as is affordable, and then the facts that fit. */
static bool make_plan(const network *net, const range *const *values, plan *p)
{
    for (unsigned cut = 0; cut < net->goal; cut++) {
        if (cut && !net->cell[cut - 1].arity)
            continue;
        *p = (plan){0, 0, 1};
        include(net, values, net->goal, cut, p);
        if (p->combinations > MAX_COMBINATIONS)
            continue;
        for (unsigned i = 0; i < net->count; i++) {
            plan wider = *p;
            if (net->cell[i].is_fact)
                include(net, values, i, cut, &wider);
            if (wider.combinations <= MAX_COMBINATIONS)
                *p = wider;
        }
        return true;
    }
    return false;
}

typedef struct {
    const network *net;
    const range *const *values;
    plan plan;
    number value[MAX_CELLS];
    cell_set undefined;
} trial;

/* False if the result is undefined. That rules nothing out: the compiler may have hoisted the operation. */
static bool evaluate(trial *t, unsigned index)
{
    const cell *c = &t->net->cell[index];
    if (c->is_choice) {
        unsigned chosen = c->operand[number_is_zero(t->value[c->operand[0]]) ? 2 : 1];
        t->value[index] = t->value[chosen];
        return !has(t->undefined, c->operand[0]) && !has(t->undefined, chosen);
    }
    number operands[MAX_OPERANDS];
    for (unsigned i = 0; i < c->arity; i++) {
        if (has(t->undefined, c->operand[i]))
            return false;
        operands[i] = t->value[c->operand[i]];
    }
    return op_evaluate(c->node->op, operands, &t->value[index]);
}

/* Whether the inputs from this cell on can be chosen so that every cell is in its range. */
static bool can_satisfy(trial *t, unsigned index)
{
    for (; index < t->net->count; index++) {
        const range *values = t->values[index];
        if (!has(t->plan.computed, index))
            continue;
        if (has(t->plan.inputs, index) && range_is_single(values)) {
            t->value[index] = range_min(values);
        } else if (has(t->plan.inputs, index)) {
            for (unsigned i = 0; i < values->count; i++)
                for (u128 x = values->part[i].first;; x += values->stride) {
                    t->value[index] = ordinal_value(values->type, x);
                    if (bits_allow(values->bits, t->value[index].low) && can_satisfy(t, index + 1))
                        return true;
                    if (values->part[i].last - x < values->stride)
                        break;
                }
            return false;
        } else if (!evaluate(t, index)) {
            t->undefined |= (cell_set)1 << index;
        } else {
            t->undefined &= ~((cell_set)1 << index);
            if (!t->net->cell[index].is_conditional && !range_contains(values, t->value[index]))
                return false;
        }
    }
    return true;
}

bool network_has_no_solution(const network *net, const range *const *values)
{
    trial t;
    t.net = net;
    t.values = values;
    t.undefined = 0;
    return make_plan(net, values, &t.plan) && !can_satisfy(&t, 0);
}
