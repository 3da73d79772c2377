/* Where the relational solver's facts come from. */
#include "query/anchors.h"
#include "query/correlate.h"
#include "query/frame.h"
#include "query/loop.h"
#include "query/state.h"

enum { GATHERED_ANCHORS = 12, GATHERED_PHIS = 10, GATHERED_PRODUCTS = 8, MERGED_ARCS = 3 };

static bool is_first_sight(frame *f, const void *source)
{
    for (unsigned i = 0; i < f->now.seen_count; i++)
        if (f->seen[i] == source)
            return false;
    if (f->now.seen_count == MAX_SEEN)
        return false;
    f->seen[f->now.seen_count++] = source;
    return true;
}

static bool frame_call(frame *f, node *n, op_call *call)
{
    *call = (op_call){.op = n->op};
    for (unsigned i = 0; i < n->arity; i++) {
        node *operand = node_operand(f->r, n, i);
        const frame_value *v = operand->kind == IR_CONSTANT ? NULL : frame_value_of(f, operand);
        if (!v && operand->kind != IR_CONSTANT)
            return false;
        call->operand[i] = v ? v->values : operand->recorded;
    }
    return true;
}

static void add_relations(frame *f, node *n, const op_relations *related, const linear *guard)
{
    linear self = linear_atom(n), holds;
    for (unsigned i = 0; i < related->count; i++)
        if (frame_instantiate(f, &related->fact[i], n, &self, &holds))
            frame_add_fact(f, &holds, guard);
}

/* A difference that is not zero is at least one as soon as it is not negative. */
static void assume_unequal(frame *f, node *test)
{
    for (int sign = -1; sign <= 1; sign += 2) {
        linear guard, holds;
        if (frame_instantiate(f, &(op_term){.operand = {sign, -sign}}, test, NULL, &guard) &&
            linear_scale(&holds, 1, &guard, -1))
            frame_add_fact(f, &holds, &guard);
    }
}

void frame_assume(frame *f, condition c)
{
    op_call call;
    op_relations related;
    if (node_is_comparison(c.test) && condition_ordering(c) == (ORDER_LT | ORDER_GT)) {
        assume_unequal(f, c.test);
    } else if (frame_call(f, c.test, &call)) {
        int_type type = c.test->op.type;
        op_relate(&call, pool_single(f->r->pool, type, number_from_bits(type, c.is_true)), &related);
        add_relations(f, c.test, &related, NULL);
    }
}

/* The atom's bounds already say all that a test of it against a constant does. */
static bool is_about_bounds(frame *f, node *test, const node *atom)
{
    return node_operand(f->r, test, 0) == atom && node_operand(f->r, test, 1)->kind == IR_CONSTANT;
}

static bool operands_dominate(frame *f, node *test)
{
    return dominates(node_operand(f->r, test, 0)->block, f->at.block) &&
           dominates(node_operand(f->r, test, 1)->block, f->at.block);
}

static void assume_arc(frame *f, arc *a, const node *atom)
{
    const struct conditions *known = arc_conditions(f->r, a);
    for (unsigned i = 0; i < known->count; i++) {
        condition c = known->item[i];
        if (!is_about_bounds(f, c.test, atom) && operands_dominate(f, c.test) &&
            is_first_sight(f, &known->item[i]))
            frame_assume(f, c);
    }
}

/* The one edge by which a merge can have been entered, going by the flags that it sets. */
static arc *flagged_entry(frame *f, block *merge)
{
    arc *only = NULL;
    if (!block_has_flags(f->r, merge))
        return NULL;
    for (unsigned i = 0; i < merge->arc_count; i++)
        if (arc_can_lead_to(f->r, &merge->arcs[i], f->at)) {
            if (only)
                return NULL;
            only = &merge->arcs[i];
        }
    return only;
}

/* The edge itself, or the one before it if its block only passes control on. */
static arc *deciding_arc(ranger *r, arc *a)
{
    return arc_taken(r, a) || a->from->arc_count != 1 ? a : block_arcs(r, a->from);
}

/* "a < b or a == b" reaches a merge by two edges, and leaves a <= b. */
static void assume_merged_orderings(frame *f, block *merge)
{
    ranger *r = f->r;
    if (merge->arc_count > MERGED_ARCS || block_is_header(r, merge) || !is_first_sight(f, merge))
        return;
    const struct conditions *first = arc_conditions(r, deciding_arc(r, merge->arcs));
    for (unsigned i = 0; i < first->count; i++) {
        node *test = first->item[i].test, *a = node_operand(r, test, 0), *b = node_operand(r, test, 1);
        ordering order = node_is_comparison(test) && b->is_name && operands_dominate(f, test) ? 0 : ORDER_ANY;
        for (unsigned n = 0; n < merge->arc_count && order != ORDER_ANY; n++)
            order |= gori_ordering_on(r, deciding_arc(r, &merge->arcs[n]), a, b);
        if (order && order != ORDER_ANY)
            frame_assume(f, (condition){node_comparison(r, op_comparison(order), a, b, f->at), true});
    }
}

static void assume_assertions(frame *f, const anchor *here, point at, const node *atom)
{
    for (unsigned i = 0; i < here->assertions.count && i < GATHERED_ANCHORS; i++) {
        const assertion *asserted = here->assertions.item[i];
        node *test = asserted->subject;
        if (!test->is_name && (node_is_comparison(test) || node_is_overflow_test(test)) &&
            !is_about_bounds(f, test, atom) && runs_before(f->r, here->block, asserted->stmt, at) &&
            operands_dominate(f, test) && is_first_sight(f, asserted))
            frame_assume(f, (condition){test, !range_contains_zero(asserted->holds)});
    }
}

/* Assumes the tests of `name` that have been passed on the way to the frame's point. */
static void gather_tests(frame *f, node *name, const node *atom)
{
    ranger *r = f->r;
    point at = f->at;
    const anchor *here = anchor_above(r, name, at.block);
    for (unsigned n = 0; here && n < GATHERED_ANCHORS; n++) {
        if (here->block != at.block) {
            block *child = block_child_toward(r, here->block, at.block);
            arc *via = block_only_entry(r, child);
            via = via ? via : flagged_entry(f, child);
            if (!via)
                assume_merged_orderings(f, child);
            at = via ? point_on(via) : point_exit(here->block);
            if (at.block != here->block) {
                here = anchor_above(r, name, at.block);
                continue;
            }
        }
        if (at.arc && here->exports)
            assume_arc(f, at.arc, atom);
        assume_assertions(f, here, at, atom);
        here = here->parent;
    }
}

static void gather_counter(frame *f, block *header)
{
    ranger *r = f->r;
    ir_value value = NULL;
    for (unsigned n = 0; n < GATHERED_PHIS && (value = ir_next_phi(header->ir, value)); n++) {
        node *phi = node_of(r, value, point_entry(header));
        loop_step step = loop_step_of(r, phi);
        linear form;
        if (!step.is_known || step.least != step.most || !frame_form(f, phi, &form))
            continue;
        if (linear_factor(&form, phi))
            frame_gather(f, phi);
        else
            gather_tests(f, phi, NULL);
    }
}

void frame_relations(frame *f, node *atom, op_relations *out)
{
    op_call call;
    out->count = out->case_count = 0;
    if (atom->arity && frame_call(f, atom, &call))
        op_relate(&call, frame_value_of(f, atom)->values, out);
}

/* Many operations imply more of a first operand that is not negative, which only a proof may show. */
static void gather_if_nonnegative(frame *f, node *atom, op_call call)
{
    linear guard;
    op_relations related;
    int_type type = call.operand[0]->type;
    if (range_is_nonnegative(call.operand[0]) || !frame_form(f, node_operand(f->r, atom, 0), &guard))
        return;
    call.operand[0] =
        pool_meet(f->r->pool, call.operand[0], pool_between(f->r->pool, type, number_of(0), type_max(type)));
    op_relate(&call, frame_value_of(f, atom)->values, &related);
    add_relations(f, atom, &related, &guard);
    linear self = linear_atom(atom);
    if (range_is_nonnegative(pool_forward(f->r->pool, &call)))
        frame_add_fact(f, &self, &guard);
}

static void gather_special_product(frame *f, node *product);

static void gather_operation(frame *f, node *atom)
{
    op_call call;
    op_relations related;
    frame_value *v = frame_value_of(f, atom);
    if (f->now.related >> (v - f->value) & 1 || node_is_comparison(atom) || !frame_call(f, atom, &call))
        return;
    f->now.related |= (uint64_t)1 << (v - f->value);
    if (node_is(atom, OP_MUL))
        gather_special_product(f, atom);
    op_relate(&call, v->values, &related);
    add_relations(f, atom, &related, NULL);
    if (op_is_division(atom->op.code) || op_is_remainder(atom->op.code) || node_is(atom, OP_SHIFT_RIGHT) ||
        node_is(atom, OP_AND))
        gather_if_nonnegative(f, atom, call);
}

/* Wrapping takes a sum above the type down and one below it up. So the value is at most a sum that is not
   below the type, and at least one that is not above it. */
static void gather_definition(frame *f, const frame_value *v)
{
    node *atom = v->node;
    linear self = linear_atom(atom), holds, guard;
    bool is_exact = !linear_factor(&v->form, atom);
    if (!is_exact && !v->has_modular)
        return;
    const linear *sum = is_exact ? &v->form : &v->modular;
    i128 size = (i128)1 << atom->op.type.bits;
    if (linear_combine(&holds, 1, sum, -1, &self) && linear_scale(&guard, 1, sum, size - 1 - v->high))
        frame_add_fact(f, &holds, is_exact ? NULL : &guard);
    if (linear_combine(&holds, -1, sum, 1, &self) && linear_scale(&guard, -1, sum, size - 1 + v->low))
        frame_add_fact(f, &holds, is_exact ? NULL : &guard);
}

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
            (!n->op.wraps && (is_mentioned || ir_check_of(f->r->fn, n->stmt, &check))));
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

/* Relates a product to those computed earlier that share a factor. */
static void gather_products(frame *f, node *product)
{
    ranger *r = f->r;
    for (unsigned i = 0; i < 2; i++) {
        node *shared = node_operand(r, product, i), *own = node_operand(r, product, !i);
        const struct uses *uses = uses_of(r, shared);
        for (unsigned n = 0, found = 0; n < uses->results.count && found < GATHERED_PRODUCTS; n++) {
            node *other = uses->results.item[n];
            found += node_is(other, OP_MUL);
            if (other == product || !node_is(other, OP_MUL) || other->stmt == product->stmt ||
                !runs_before(r, other->block, other->stmt, f->at) || !is_dependable_product(f, other))
                continue;
            node *others = node_operand(r, other, node_operand(r, other, 0) == shared);
            if (others->kind == IR_CONSTANT || !is_evidently_nonnegative(f, shared))
                continue;
            compare_products(f, product, own, other, others, shared);
            compare_products(f, other, others, product, own, shared);
        }
    }
}

/* x / y * y is x rounded down to a multiple of y, so it cannot wrap; and x x >= x. */
static void gather_special_product(frame *f, node *product)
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

static bool is_above(const linear *sum, const block *b)
{
    for (unsigned i = 0; i < sum->count; i++)
        if (!strictly_dominates(sum->term[i].atom->block, b))
            return false;
    return true;
}

static void inherit(frame *f, node *atom)
{
    frame *outer = f->outer;
    const block *merge = f->at.arc->to;
    if (!strictly_dominates(atom->block, merge))
        return;
    frame_gather(outer, atom);
    for (unsigned i = 0; i < outer->now.fact_count; i++) {
        const fact *known = &outer->fact[i];
        bool is_guarded = known->has_guard && !(outer->now.guards_proved >> i & 1);
        if (linear_factor(&known->holds, atom) && !(outer->now.facts_barred >> i & 1) &&
            is_above(&known->holds, merge) && (!is_guarded || is_above(&known->guard, merge)))
            frame_add_fact(f, &known->holds, is_guarded ? &known->guard : NULL);
    }
}

/* What a fact says of an operation's result may bear on its operands. */
static void gather_mentioned(frame *f, unsigned first_value)
{
    for (unsigned i = first_value; i < f->now.value_count; i++) {
        const frame_value *v = &f->value[i];
        if (!v->has_form || !v->node->arity || !linear_factor(&v->form, v->node))
            continue;
        gather_definition(f, v);
        gather_operation(f, v->node);
    }
}

void frame_gather(frame *f, node *atom)
{
    const frame_value *v = frame_value_of(f, atom);
    linear form;
    if (!v || f->now.gathered >> (v - f->value) & 1)
        return;
    f->now.gathered |= (uint64_t)1 << (v - f->value);
    if (f->outer)
        inherit(f, atom);
    unsigned first_value = f->now.value_count;
    if (is_counter(atom)) {
        gather_counter(f, atom->block);
    } else if (frame_form(f, atom, &form)) {
        gather_definition(f, v);
        gather_tests(f, atom, atom);
        if (is_exact_product(f, atom))
            gather_products(f, atom);
        if (atom->arity)
            gather_operation(f, atom);
    }
    gather_mentioned(f, first_value);
}
