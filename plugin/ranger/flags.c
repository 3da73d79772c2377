#include "ranger/flags.h"

#include "ranger/state.h"

enum {
    VISITED_VALUES = 40, /* between a test and what set its bits; a word that is built by more says less */
    MERGED_ARCS = 4,     /* a merge with more edges ends the walk */
    UNREAD_BLOCKS = 16,  /* dominators that one question reads; a test above those is not seen */
    MASK_DEPTH = 4,      /* masks, shifts and conversions between a word and its test */
};

typedef struct {
    ranger *r;
    struct conditions *out;
    unsigned visits;
} flag_walk;

static bool is_plain_merge(ranger *r, const node *n)
{
    return n->kind == IR_PHI && n->block->arc_count <= MERGED_ARCS && !block_is_header(r, n->block);
}

static bool selects_bits(ranger *r, node *n)
{
    return node_is(n, OP_CONVERT) || node_is(n, OP_NOT) || node_is(n, OP_EXPECT) ||
           ((node_is(n, OP_AND) || node_is(n, OP_SHIFT_LEFT) || node_is(n, OP_SHIFT_RIGHT) ||
             node_is(n, OP_MUL) || node_is_comparison(n)) &&
            node_operand(r, n, 1)->kind == IR_CONSTANT);
}

static bool combines_bits(const node *n)
{
    return node_is(n, OP_OR) || node_is(n, OP_AND) || node_is(n, OP_XOR) || node_is(n, OP_ADD) ||
           node_is(n, OP_SELECT);
}

/* Rejects the usual branch at once. A sum is a word of flags only while it is small. */
static bool may_test_flags(ranger *r, node *n)
{
    for (unsigned depth = 0; depth < MASK_DEPTH && selects_bits(r, n); depth++)
        n = node_operand(r, n, 0);
    if (n->is_pointer || n->op.type.bits == 1)
        return false;
    return node_is(n, OP_ADD) ? range_fits(range_of_definition(r, n), type_of(8, false))
                              : combines_bits(n) || is_plain_merge(r, n);
}

static void add_all(flag_walk *walk, const struct conditions *more)
{
    for (unsigned i = 0; i < more->count && walk->out->count < MAX_CONDITIONS; i++)
        walk->out->item[walk->out->count++] = more->item[i];
}

static void solve_word(flag_walk *walk, node *n, const range *holds);

/* The tests between the merge's dominator and the merge, on the way through this edge. */
static void add_way_in(flag_walk *walk, arc *a)
{
    block *opener = block_of(walk->r, a->to->dominator);
    for (unsigned n = 0; a && n < MERGED_ARCS; n++) {
        add_all(walk, arc_conditions(walk->r, a));
        a = a->from == opener ? NULL : block_only_entry(walk->r, a->from);
    }
}

/* One way in that is left tells its tests. Several tell what they all need of the word before the merge. */
static void solve_merge(flag_walk *walk, node *phi, const range *holds)
{
    ranger *r = walk->r;
    range_pool *pool = ranger_pool(r);
    arc *arcs = block_arcs(r, phi->block), *open[MERGED_ARCS];
    const range *carried[MERGED_ARCS];
    node *earlier = NULL;
    unsigned count = 0;
    for (unsigned i = 0; i < phi->block->arc_count; i++) {
        node *argument = phi_argument(r, phi, &arcs[i]);
        carried[count] = pool_meet(pool, holds, range_on_arc(r, argument, &arcs[i]));
        if (range_is_empty(carried[count]))
            continue;
        open[count++] = &arcs[i];
        while (argument->arity && !dominates(argument->block, phi->block))
            argument = node_operand(r, argument, 0);
        earlier = argument;
    }
    if (count == 1) {
        add_way_in(walk, open[0]);
        solve_word(walk, phi_argument(r, phi, open[0]), carried[0]);
    } else if (count && earlier->is_name && strictly_dominates(earlier->block, phi->block)) {
        const range *needed = pool_empty(pool, earlier->op.type);
        for (unsigned i = 0; i < count && needed; i++) {
            const range *solved =
                gori_solve(r, earlier, phi_argument(r, phi, open[i]), carried[i], point_on(open[i]));
            needed = solved ? pool_join(pool, needed, solved) : NULL;
        }
        if (needed)
            solve_word(walk, earlier, needed);
    }
}

/* A loop with two entries has no header, so a walk through merges can go round it. A test of what is defined
   below the merge was then made of an earlier round's value. */
static void solve_merge_afresh(flag_walk *walk, node *phi, const range *holds)
{
    struct conditions *all = walk->out;
    unsigned kept = all->count;
    solve_merge(walk, phi, holds);
    for (unsigned i = kept; i < all->count; i++) {
        node *test = all->item[i].test;
        if (!dominates(phi->block, node_operand(walk->r, test, 0)->block) &&
            !dominates(phi->block, node_operand(walk->r, test, 1)->block))
            all->item[kept++] = all->item[i];
    }
    all->count = kept;
}

static void solve_word(flag_walk *walk, node *n, const range *holds)
{
    ranger *r = walk->r;
    const range *defined = range_of_definition(r, n);
    holds = pool_meet(ranger_pool(r), holds, defined);
    if (holds == defined || range_is_empty(holds) || n->is_pointer || walk->visits++ >= VISITED_VALUES)
        return;
    if (is_plain_merge(r, n)) {
        solve_merge_afresh(walk, n, holds);
    } else if (node_is_comparison(n) || node_is_overflow_test(n)) {
        gori_conditions(r, n, holds, walk->out);
    } else if (selects_bits(r, n) || combines_bits(n)) {
        op_call call = {.op = n->op};
        for (unsigned i = 0; i < n->arity; i++)
            call.operand[i] = range_of_definition(r, node_operand(r, n, i));
        /* A word that may have overflowed says nothing. */
        if ((node_is(n, OP_ADD) || node_is(n, OP_MUL)) && !op_always_fits(&call))
            return;
        for (unsigned i = 0; i < n->arity; i++)
            solve_word(walk, node_operand(r, n, i), pool_backward(ranger_pool(r), &call, holds, i));
    }
}

static void solve_test(ranger *r, condition c, struct conditions *out)
{
    if (!node_is_comparison(c.test) || !may_test_flags(r, c.test))
        return;
    range_pool *pool = ranger_pool(r);
    node *word = node_operand(r, c.test, 0);
    op_call call = {c.test->op, {range_of_definition(r, word), node_operand(r, c.test, 1)->recorded}};
    solve_word(&(flag_walk){r, out, 0}, word,
               pool_backward(pool, &call, pool_truth(pool, c.test->op.type, c.is_true), 0));
}

void flag_conditions(ranger *r, const struct conditions *tests, struct conditions *out)
{
    for (unsigned i = 0; i < tests->count; i++)
        solve_test(r, tests->item[i], out);
}

static void solve_arc(ranger *r, arc *a, struct conditions *out)
{
    if (!arc_taken(r, a))
        return;
    node *branch = a->from->branch;
    if (!branch->is_name)
        flag_conditions(r, arc_conditions(r, a), out);
    else if (may_test_flags(r, branch))
        solve_word(&(flag_walk){r, out, 0}, branch, a->taken);
}

static const flag_test *tests_above(ranger *r, block *b, unsigned depth)
{
    block_notes *notes = block_notes_of(b);
    if (notes->has_flag_tests || !depth || !b->dominator)
        return notes->flag_tests;
    notes->flag_tests = tests_above(r, block_of(r, b->dominator), depth - 1);
    notes->has_flag_tests = true;
    arc *entry = block_only_entry(r, b);
    flag_test own = {.above = notes->flag_tests};
    if (entry)
        solve_arc(r, entry, &own.shown);
    if (own.shown.count) {
        flag_test *kept = ARENA_NEW(ranger_memory(r), flag_test);
        *kept = own;
        notes->flag_tests = kept;
    }
    return notes->flag_tests;
}

const flag_test *flag_tests_above(ranger *r, block *b)
{
    return tests_above(r, b, UNREAD_BLOCKS);
}
