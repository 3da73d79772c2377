/* Linear facts about products and quotients of two variables. */
#include "ranger/anchors.h"
#include "prove/frame.h"

/* The products of one factor that are compared with one another; later ones give no facts. */
enum { GATHERED_PRODUCTS = 8 };

static bool is_exact_product(frame *f, node *n)
{
    op_call call;
    return (node_is(n, OP_MUL) || node_is(n, OP_WIDEN_MUL)) && frame_call(f, n, &call) &&
           (!n->op.wraps || op_always_fits(&call));
}

/* The compiler may have hoisted a product past its guard, so that it does not overflow is a fact only if
   ranges show it, a check ensures it, or the question already rests on its value. */
static bool is_dependable_product(frame *f, node *n)
{
    ir_check check;
    op_call call;
    bool is_mentioned = false;
    for (unsigned i = 0; i < f->now.value_count; i++)
        is_mentioned |= f->value[i].node == n && f->value[i].has_form;
    return frame_call(f, n, &call) &&
           (op_always_fits(&call) ||
            (!n->op.wraps && (is_mentioned || ir_check_of(ranger_function(f->r), n->stmt, &check))));
}

/* With y >= 0, x < z gives x y + y <= z y, and x <= z gives x y <= z y. */
static void compare_products(frame *f, node *lesser, node *x, node *greater, node *z, node *y)
{
    linear less, more, factor, guard, holds;
    if (!frame_form(f, x, &less) || !frame_form(f, z, &more) || !frame_form(f, y, &factor) ||
        !linear_combine(&guard, 1, &more, -1, &less) || !frame_form(f, lesser, &less) ||
        !frame_form(f, greater, &more) || !linear_combine(&holds, 1, &more, -1, &less))
        return;
    linear strict_guard, strict;
    if (linear_scale(&strict_guard, 1, &guard, -1) && linear_combine(&strict, 1, &holds, -1, &factor))
        frame_add_fact(f, &strict, &strict_guard);
    frame_add_fact(f, &holds, &guard);
}

/* Whether the bounds show it, alone or with one fact. */
static bool is_evidently_nonnegative(frame *f, node *n)
{
    linear form, rest;
    i128 least;
    if (!frame_form(f, n, &form))
        return false;
    if (frame_bound(f, &form, false, &least) && least >= 0)
        return true;
    frame_gather(f, n);
    for (unsigned i = 0; i < f->now.fact_count; i++)
        if (!f->fact[i].has_guard && linear_combine(&rest, 1, &form, -1, &f->fact[i].holds) &&
            frame_bound(f, &rest, false, &least) && least >= 0)
            return true;
    return false;
}

typedef struct {
    unsigned count;
    struct {
        node *product, *cofactor;
    } item[GATHERED_PRODUCTS];
} multiples;

/* The products of the name with another that have been computed by the frame's point, but for `own`. */
static multiples multiples_of(frame *f, node *factor, const node *own)
{
    ranger *r = f->r;
    const struct uses *uses = uses_of(r, factor);
    multiples all = {0};
    for (unsigned n = 0, seen = 0; n < uses->results.count && seen < GATHERED_PRODUCTS; n++) {
        node *product = uses->results.item[n];
        seen += node_is(product, OP_MUL);
        if (!node_is(product, OP_MUL) || product->stmt == own->stmt)
            continue;
        node *cofactor = node_operand(r, product, node_operand(r, product, 0) == factor);
        if (cofactor->kind != IR_CONSTANT && runs_before(r, product->block, product->stmt, f->at) &&
            is_dependable_product(f, product)) {
            all.item[all.count].product = product;
            all.item[all.count++].cofactor = cofactor;
        }
    }
    return all;
}

void frame_gather_products(frame *f, node *atom)
{
    for (unsigned i = 0; i < 2 && is_exact_product(f, atom); i++) {
        node *shared = node_operand(f->r, atom, i), *own = node_operand(f->r, atom, !i);
        multiples others = multiples_of(f, shared, atom);
        for (unsigned n = 0; n < others.count && is_evidently_nonnegative(f, shared); n++) {
            compare_products(f, atom, own, others.item[n].product, others.item[n].cofactor, shared);
            compare_products(f, others.item[n].product, others.item[n].cofactor, atom, own, shared);
        }
    }
}

void frame_gather_special_product(frame *f, node *product)
{
    linear self = linear_atom(product), x, y, holds;
    for (unsigned i = 0; i < 2; i++) {
        node *quotient = node_operand(f->r, product, i), *factor = node_operand(f->r, product, !i);
        op_call call;
        if (quotient == factor && is_exact_product(f, product) && frame_form(f, factor, &x) &&
            linear_combine(&holds, 1, &self, -1, &x))
            frame_add_fact(f, &holds, NULL);
        if (!node_is(quotient, OP_DIV) || node_operand(f->r, quotient, 1) != factor ||
            !frame_call(f, quotient, &call) || !type_equal(quotient->op.type, product->op.type) ||
            !range_is_nonnegative(call.operand[0]) || !range_is_nonnegative(call.operand[1]) ||
            (quotient->op.lenient && range_contains_zero(call.operand[1])) ||
            !frame_form(f, node_operand(f->r, quotient, 0), &x) || !frame_form(f, factor, &y) ||
            !linear_combine(&holds, 1, &x, -1, &self))
            continue;
        frame_add_fact(f, &holds, NULL);
        if (linear_combine(&holds, -1, &holds, 1, &y) && linear_scale(&holds, 1, &holds, -1))
            frame_add_fact(f, &holds, NULL);
    }
}

/* Adds that quotient <= limit - strictly, provided that lesser <= greater - strictly. */
static void bound_quotient(frame *f, node *quotient, node *limit, node *lesser, node *greater, bool strictly)
{
    linear self = linear_atom(quotient), holds, guard, less;
    if (frame_form(f, limit, &holds) && linear_add(&holds, -1, &self) &&
        linear_scale(&holds, 1, &holds, -strictly) && frame_form(f, greater, &guard) &&
        frame_form(f, lesser, &less) && linear_add(&guard, -1, &less) &&
        linear_scale(&guard, 1, &guard, -strictly))
        frame_add_fact(f, &holds, &guard);
}

void frame_gather_quotient(frame *f, node *quotient)
{
    node *x = node_operand(f->r, quotient, 0), *y = node_operand(f->r, quotient, 1);
    op_call call, factors;
    if (!y->is_name || !frame_call(f, quotient, &call) || !range_is_nonnegative(call.operand[1]) ||
        (quotient->op.lenient && range_contains_zero(call.operand[1])))
        return;
    /* With b >= 0, a <= y gives a b / y <= b; with b > 0, a < y gives a b / y < b. */
    for (unsigned i = 0; i < 2 && is_exact_product(f, x) && frame_call(f, x, &factors); i++) {
        node *a = node_operand(f->r, x, i), *b = node_operand(f->r, x, !i);
        if (a->kind == IR_CONSTANT || !range_is_nonnegative(factors.operand[!i]))
            continue;
        if (!range_contains_zero(factors.operand[!i]))
            bound_quotient(f, quotient, b, a, y, true);
        bound_quotient(f, quotient, b, a, y, false);
    }
    /* 0 <= x < y z gives x / y < z. */
    multiples all = range_is_nonnegative(call.operand[0]) ? multiples_of(f, y, quotient) : (multiples){0};
    for (unsigned i = 0; i < all.count; i++)
        bound_quotient(f, quotient, all.item[i].cofactor, x, all.item[i].product, true);
}
