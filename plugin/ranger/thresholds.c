/* The values at which widening stops to see whether a loop PHI is stable. Any choice is sound. */
#include "ranger/anchors.h"
#include "ranger/loop.h"
#include "ranger/state.h"

enum {
    MAX_THRESHOLDS = 24, /* per PHI; widening passes over the others, and may overshoot */
    VISITED_VALUES = 16, /* of the cycle; tests of the others give no threshold */
    TESTS_PER_VALUE = 4, /* likewise, uses of each */
};

typedef struct {
    ranger *r;
    node *phi;
    unsigned count;
    node *seen[VISITED_VALUES];
} cycle_walk;

static void add_near(cycle_walk *walk, number value, int below, int above)
{
    struct loop_phi *state = notes_of(walk->phi)->loop;
    for (int offset = below; offset <= above && state->thresholds.count < MAX_THRESHOLDS; offset++)
        LIST_PUSH(&walk->r->graph.memory, state->thresholds, number_offset(value, offset));
}

static void add_comparison(cycle_walk *walk, node *test, const node *n, block *b)
{
    ranger *r = walk->r;
    if (!test || !(type_is_float(walk->phi->op.type) ? op_float_ordering(test->op.code) != 0
                                                     : node_is_comparison(test)))
        return;
    node *other = node_operand(r, test, node_operand(r, test, 0) == n);
    /* A limit that changes within the loop is no fixed point to aim for. */
    if (!strictly_dominates(other->block, walk->phi->block))
        return;
    const range *limit = range_on_exit(r, other, b);
    if (range_is_single(limit)) {
        add_near(walk, range_min(limit), -1, 1);
    } else if (!range_is_empty(limit)) {
        add_near(walk, range_min(limit), 0, 1);
        add_near(walk, range_max(limit), -1, 0);
    }
}

/* A test of a square bounds its root, but only among the roots whose squares do not wrap. */
static void add_square(cycle_walk *walk, node *result)
{
    if (node_is(result, OP_MUL) && op_wraps(result->op) &&
        node_operand(walk->r, result, 0) == node_operand(walk->r, result, 1))
        add_near(walk, number_unsigned(low_mask(result->op.type.bits / 2U - result->op.type.is_signed)), -2,
                 -2);
}

static bool reduces(const node *n)
{
    return node_is(n, OP_AND) || node_is(n, OP_REM) || node_is(n, OP_MIN) || node_is(n, OP_MAX);
}

static void visit(cycle_walk *walk, node *n)
{
    ranger *r = walk->r;
    if (n->kind == IR_CONSTANT || !dominates(walk->phi->block, n->block) || walk->count == VISITED_VALUES)
        return;
    for (unsigned i = 0; i < walk->count; i++)
        if (walk->seen[i] == n)
            return;
    walk->seen[walk->count++] = n;
    const struct uses *uses = uses_of(r, n);
    for (unsigned i = 0; i < uses->branches.count && i < TESTS_PER_VALUE; i++)
        add_comparison(walk, block_branch(r, uses->branches.item[i]), n, uses->branches.item[i]);
    for (unsigned i = 0; i < uses->results.count && i < TESTS_PER_VALUE; i++) {
        add_comparison(walk, uses->results.item[i], n, uses->results.item[i]->block);
        add_square(walk, uses->results.item[i]);
        if (uses->results.item[i]->kind == IR_LOAD)
            visit(walk, uses->results.item[i]);
    }
    if (reduces(n) && node_operand(r, n, 1)->kind == IR_CONSTANT)
        add_near(walk, range_min(node_operand(r, n, 1)->recorded), -node_is(n, OP_REM), -node_is(n, OP_REM));
    for (unsigned i = 0; i < n->arity; i++)
        visit(walk, node_operand(r, n, i));
    for (unsigned i = 0; n->kind == IR_PHI && i < n->block->arc_count && walk->count < VISITED_VALUES; i++)
        visit(walk, phi_argument(r, n, &block_arcs(r, n->block)[i]));
}

void loop_find_thresholds(ranger *r, node *phi)
{
    cycle_walk walk = {.r = r, .phi = phi};
    notes_of(phi)->loop->has_thresholds = true;
    visit(&walk, phi);
}
