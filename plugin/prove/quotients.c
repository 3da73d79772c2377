/* The test that programs make before they multiply: with x, y and limit not negative, x <= limit / y gives
   x y <= limit, and so does y == 0. */
#include "prove/prove.h"
#include "ranger/anchors.h"
#include "ranger/correlate.h"

enum {
    EXAMINED_USES = 16, /* of a factor, in the search for its tests; later ones are not found */
    NESTED_MERGES = 3,  /* between such a test and its product; with more, it is not seen */
    MERGED_ARCS = 6,    /* likewise, edges into one of them */
};

static node *unconverted(ranger *r, node *n, point at)
{
    while (node_is(n, OP_CONVERT) && range_fits(range_at(r, node_operand(r, n, 0), at), n->op.type))
        n = node_operand(r, n, 0);
    return n;
}

/* Whether the operand, where its operation stands, is that value. */
static bool has_operand(ranger *r, node *n, unsigned index, const node *value)
{
    return unconverted(r, node_operand(r, n, index), point_of(n)) == value;
}

static bool is_limit_over(ranger *r, node *n, const node *divisor)
{
    return node_is(n, OP_DIV) && n->op.type.bits <= 64 && has_operand(r, n, 1, divisor) &&
           range_is_nonnegative(range_at(r, node_operand(r, n, 0), point_of(n))) &&
           !(n->op.lenient && range_contains_zero(range_at(r, node_operand(r, n, 1), point_of(n))));
}

typedef struct {
    unsigned count;
    node *item[EXAMINED_USES];
} users;

/* The operations on a value, and on its conversions. */
static void find_users(ranger *r, node *value, users *out)
{
    const struct uses *uses = uses_of(r, value);
    for (unsigned i = 0; i < uses->results.count && out->count < EXAMINED_USES; i++) {
        node *user = out->item[out->count++] = uses->results.item[i];
        if (node_is(user, OP_CONVERT))
            find_users(r, user, out);
    }
}

typedef struct {
    ranger *r;
    node *x, *y;
    node *witness; /* limit / y; or whether x y overflows, which GCC makes of such a test */
    point product;
} guarded_product;

static bool is_only_zero(const guarded_product *g, node *n, point at)
{
    const range *values = range_at(g->r, n, at);
    return range_is_empty(values) || (range_is_single(values) && range_contains_zero(values));
}

static bool is_the_test(const guarded_product *g, condition c)
{
    if (!node_is_comparison(c.test))
        return c.test == g->witness && !c.is_true;
    for (unsigned side = 0; side < 2 && node_is(g->witness, OP_DIV); side++)
        if (has_operand(g->r, c.test, side, g->x) && has_operand(g->r, c.test, !side, g->witness))
            return !(condition_ordering(c) & (side ? ORDER_LT : ORDER_GT));
    return false;
}

static bool has_passed(const guarded_product *g, point at)
{
    return node_is(g->witness, OP_DIV) ? prove_order(g->r, g->x, g->witness, 0, ORDER_LT | ORDER_EQ, at, NULL)
                                       : is_only_zero(g, g->witness, at);
}

/* Whether a flag that is known at the product takes the test's outcome on this edge. */
static bool is_flagged(const guarded_product *g, arc *a)
{
    ranger *r = g->r;
    if (!dominates(a->to, g->product.block))
        return false;
    ir_value value = NULL;
    for (unsigned n = 0; n < EXAMINED_USES && (value = ir_next_phi(a->to->ir, value)); n++) {
        node *phi = node_of(r, value, point_entry(a->to));
        struct conditions shown = {0};
        if (phi->kind == IR_PHI && !phi->is_pointer)
            gori_conditions(r, phi_argument(r, phi, a), range_at(r, phi, g->product), &shown);
        for (unsigned i = 0; i < shown.count; i++)
            if (is_the_test(g, shown.item[i]))
                return true;
    }
    return false;
}

/* Whether every path to the point has passed the test, or has found a factor to be zero. */
static bool is_tested(const guarded_product *g, point at, unsigned depth)
{
    ranger *r = g->r;
    const node *witness = g->witness;
    if (!dominates(g->x->block, at.block) || !dominates(g->y->block, at.block))
        return false;
    if (is_only_zero(g, g->x, at) || is_only_zero(g, g->y, at))
        return true;
    if (runs_before(r, witness->block, witness->stmt, at) &&
        ((at.arc && is_flagged(g, at.arc)) || has_passed(g, at)))
        return true;
    block *parting = block_of(r, ir_common_dominator(ranger_function(r), witness->block->ir, at.block->ir));
    if (!depth || parting == at.block)
        return false;
    block *merge = block_child_toward(r, parting, at.block);
    if (merge->arc_count < 2 || merge->arc_count > MERGED_ARCS || block_is_header(r, merge))
        return false;
    for (unsigned i = 0; i < merge->arc_count; i++)
        if (arc_can_lead_to(r, &merge->arcs[i], dominates(merge, g->product.block) ? g->product : at) &&
            !is_tested(g, point_on(&merge->arcs[i]), depth - 1))
            return false;
    return true;
}

static bool is_witness(const guarded_product *g, node *n, int_type type)
{
    ranger *r = g->r;
    if (!node_is(n, OP_MUL_OVERFLOWS))
        return is_limit_over(r, n, g->y) && range_fits(range_at(r, node_operand(r, n, 0), point_of(n)), type);
    return type_equal(n->op.subject, type) && has_operand(r, n, 0, g->x) && has_operand(r, n, 1, g->y);
}

bool fits_by_quotient(ranger *r, node *x, node *y, int_type type, point at)
{
    const range *first = range_at(r, x, at), *second = range_at(r, y, at);
    if (range_is_empty(first) || range_is_empty(second) || !range_is_nonnegative(first) ||
        !range_is_nonnegative(second))
        return false;
    guarded_product g = {r, unconverted(r, x, at), unconverted(r, y, at), NULL, at};
    users all = {0};
    find_users(r, g.y, &all);
    for (unsigned i = 0; i < all.count; i++) {
        g.witness = all.item[i];
        if (is_witness(&g, g.witness, type) && is_tested(&g, at, NESTED_MERGES))
            return true;
    }
    return false;
}

/* A product that wraps is below the exact one, so the first fact holds of it too. */
static void bound_by_limit(frame *f, node *product, node *x, node *quotient, bool is_exact)
{
    linear self = linear_atom(product), guard, holds, factor;
    if (!frame_form(f, quotient, &guard) || !frame_form(f, x, &factor) || !linear_add(&guard, -1, &factor) ||
        !frame_form(f, node_operand(f->r, quotient, 0), &holds) || !linear_add(&holds, -1, &self))
        return;
    frame_add_fact(f, &holds, &guard);
    /* x > limit / y gives x y > limit. */
    if (is_exact && linear_negate(&guard, &guard) && linear_negate(&holds, &holds))
        frame_add_fact(f, &holds, &guard);
}

void frame_gather_limits(frame *f, node *product)
{
    ranger *r = f->r;
    op_call call;
    if (!frame_call(f, product, &call) || !range_is_nonnegative(call.operand[0]) ||
        !range_is_nonnegative(call.operand[1]))
        return;
    for (unsigned side = 0; side < 2; side++) {
        node *y = unconverted(r, node_operand(r, product, side), f->at);
        users all = {0};
        if (y->is_name && node_operand(r, product, !side)->is_name)
            find_users(r, y, &all);
        for (unsigned i = 0; i < all.count; i++) {
            node *quotient = all.item[i];
            if (is_limit_over(r, quotient, y) && runs_before(r, quotient->block, quotient->stmt, f->at))
                bound_by_limit(f, product, node_operand(r, product, !side), quotient,
                               !product->op.wraps || op_always_fits(&call));
        }
    }
}
