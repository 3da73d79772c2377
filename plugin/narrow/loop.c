/* What narrowing must know of loops: which values count their rounds, and which of them might be
   vectorised. */
#include "narrow/narrow.h"

/* Operations between a loop's counter and a value that counts as derived from it; a farther one does not. */
enum { COUNTER_DEPTH = 5 };

static bool is_invariant(const node *n, const block *header)
{
    return n->kind == IR_CONSTANT || strictly_dominates(n->block, header);
}

static bool is_sum(const node *n)
{
    return node_is(n, OP_ADD) || node_is(n, OP_SUB) || node_is_pointer_plus(n);
}

static node *without_casts(ranger *r, node *n)
{
    for (unsigned depth = 0; depth < COUNTER_DEPTH && node_is(n, OP_CONVERT); depth++)
        n = node_operand(r, n, 0);
    return n;
}

static bool is_counter_phi(ranger *r, node *phi)
{
    arc *arcs = block_arcs(r, phi->block);
    for (unsigned i = 0; i < phi->block->arc_count; i++) {
        node *next = arcs[i].is_back ? without_casts(r, phi_argument(r, phi, &arcs[i])) : NULL;
        if (!next || !is_sum(next))
            continue;
        for (unsigned side = 0; side < 2; side++)
            if (without_casts(r, node_operand(r, next, side)) == phi &&
                is_invariant(node_operand(r, next, !side), phi->block))
                return true;
    }
    return false;
}

/* The header of the loop in which the value goes up or down in equal steps, or null. */
static block *counted_loop(ranger *r, node *n, unsigned depth)
{
    if (n->kind == IR_PHI)
        return is_counter_phi(r, n) ? n->block : NULL;
    bool scales = node_is(n, OP_MUL) || node_is(n, OP_SHIFT_LEFT);
    if (!depth ||
        !(scales || is_sum(n) || node_is(n, OP_CONVERT) || node_is(n, OP_NEGATE) || node_is(n, OP_NOT)))
        return NULL;
    block *first = counted_loop(r, node_operand(r, n, 0), depth - 1);
    if (n->arity == 1)
        return first;
    block *second = counted_loop(r, node_operand(r, n, 1), depth - 1);
    if (first && ((second && !scales) || is_invariant(node_operand(r, n, 1), first)))
        return first;
    return second && is_invariant(node_operand(r, n, 0), second) ? second : NULL;
}

/* A comparison belongs to the loop of either operand. */
static block *loop_counted_by(ranger *r, node *n)
{
    if (!node_is_comparison(n))
        return counted_loop(r, n, COUNTER_DEPTH);
    block *header = counted_loop(r, node_operand(r, n, 0), COUNTER_DEPTH);
    return header ? header : counted_loop(r, node_operand(r, n, 1), COUNTER_DEPTH);
}

bool narrow_involves_counter(ranger *r, node *n)
{
    return loop_counted_by(r, n);
}

block *narrow_vector_loop(narrowing *all, block *b)
{
    ranger *r = all->p->r;
    if (all->asked != b) {
        ir_block exit, header = ir_vector_loop(all->p->fn, b->ir, &exit);
        node *test = header ? block_branch(r, block_of(r, exit)) : NULL;
        block *counted = test ? loop_counted_by(r, test) : NULL;
        all->asked = b;
        all->vector_loop = counted && counted->ir == header ? counted : NULL;
    }
    return all->vector_loop;
}
