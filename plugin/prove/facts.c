/* Where the relational solver's facts come from. */
#include "ranger/anchors.h"
#include "ranger/calls.h"
#include "ranger/correlate.h"
#include "prove/calls.h"
#include "prove/frame.h"
#include "ranger/loop.h"

enum {
    GATHERED_ANCHORS = 12, /* a name's nearest anchors, and assertions in each; others give no facts */
    GATHERED_PHIS = 10,    /* a header's later PHIs say nothing of its counter */
    MERGED_ARCS = 3,       /* a merge with more edges keeps none of their orderings */
};

bool frame_has_seen(const frame *f, const void *source)
{
    for (unsigned i = 0; i < f->now.seen_count; i++)
        if (f->seen[i] == source)
            return true;
    return false;
}

bool frame_first_sees(frame *f, const void *source)
{
    if (frame_has_seen(f, source) || f->now.seen_count == MAX_SEEN)
        return false;
    f->seen[f->now.seen_count++] = source;
    return true;
}

bool frame_call(frame *f, node *n, op_call *call)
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
        op_relate(&call, pool_single(ranger_pool(f->r), type, number_from_bits(type, c.is_true)), &related);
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

/* A switch has bounded its index, and what that was scaled down from; their sums get those bounds. */
static void assume_case(frame *f, node *index)
{
    if (!index->arity || !dominates(index->block, f->at.block) || !frame_first_sees(f, index))
        return;
    frame_bound_operands(f, index);
    if (node_is(index, OP_DIV_EXACT))
        frame_bound_operands(f, node_operand(f->r, index, 0));
}

static void assume_arc(frame *f, arc *a, const node *atom)
{
    const struct conditions *known = arc_conditions(f->r, a);
    if (!known->count && arc_taken(f->r, a) && a->from->branch->is_name)
        assume_case(f, a->from->branch);
    for (unsigned i = 0; i < known->count; i++) {
        condition c = known->item[i];
        if (!is_about_bounds(f, c.test, atom) && operands_dominate(f, c.test) &&
            frame_first_sees(f, &known->item[i]))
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
    if (merge->arc_count > MERGED_ARCS || block_is_header(r, merge) || !frame_first_sees(f, merge))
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

static bool relates_names(ranger *r, arc *a)
{
    const struct conditions *known = arc_conditions(r, deciding_arc(r, a));
    for (unsigned i = 0; i < known->count; i++)
        if (node_operand(r, known->item[i].test, 1)->is_name)
            return true;
    return false;
}

static void note_forgetful_merge(frame *f, block *merge)
{
    if (f->outer || prover_effort(f->r) == EFFORT_BRIEF || merge->arc_count > MERGED_ARCS + 1 ||
        block_is_header(f->r, merge) || !dominates(merge, f->at.block) ||
        (f->forgetful_merge && dominates(merge, f->forgetful_merge)))
        return;
    /* The two outcomes of one test say nothing between them. */
    if (merge->arc_count == 2 &&
        deciding_arc(f->r, &merge->arcs[0])->from == deciding_arc(f->r, &merge->arcs[1])->from)
        return;
    for (unsigned i = 0; i < merge->arc_count; i++)
        if (relates_names(f->r, &merge->arcs[i]))
            f->forgetful_merge = merge;
}

static void assume_assertions(frame *f, const anchor *here, point at, const node *atom)
{
    for (unsigned i = 0; i < here->assertions.count && i < GATHERED_ANCHORS; i++) {
        const assertion *asserted = here->assertions.item[i];
        node *test = asserted->subject;
        if (!test->is_name && (node_is_comparison(test) || node_is_overflow_test(test)) &&
            !is_about_bounds(f, test, atom) && runs_before(f->r, here->block, asserted->stmt, at) &&
            operands_dominate(f, test) && frame_first_sees(f, asserted))
            frame_assume(f, (condition){test, !range_contains_zero(asserted->holds)});
    }
}

/* Assumes the tests of `name` that have been passed on the way to the frame's point. */
static void gather_tests(frame *f, node *name, const node *atom)
{
    ranger *r = f->r;
    point at = f->at;
    const anchor *here = anchor_above(r, name, at.block);
    const block *highest = NULL; /* of the point's dominators that the walk has left */
    for (unsigned n = 0; here && n < GATHERED_ANCHORS; n++) {
        if (here->block != at.block) {
            block *child = block_child_toward(r, here->block, at.block);
            arc *via = block_only_entry(r, child);
            via = via ? via : flagged_entry(f, child);
            highest = dominates(child, f->at.block) ? child : highest;
            /* A loop with two entries has no header. Round it lie the tests of an earlier round's values. */
            if (via && highest && dominates(highest, via->from))
                via = NULL;
            if (!via) {
                assume_merged_orderings(f, child);
                note_forgetful_merge(f, child);
            }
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
    phi_walk walk = {0};
    for (node *phi; (phi = block_next_phi(r, header, &walk, GATHERED_PHIS));) {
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
    const frame_value *own = atom->arity && frame_call(f, atom, &call) ? frame_value_of(f, atom) : NULL;
    if (own)
        op_relate(&call, own->values, out);
}

/* Many operations imply more of a first operand that is not negative, which only a proof may show. */
static void gather_if_nonnegative(frame *f, node *atom, op_call call)
{
    linear guard;
    op_relations related;
    int_type type = call.operand[0]->type;
    if (range_is_nonnegative(call.operand[0]) || !frame_form(f, node_operand(f->r, atom, 0), &guard))
        return;
    call.operand[0] = pool_meet(ranger_pool(f->r), call.operand[0],
                                pool_between(ranger_pool(f->r), type, number_of(0), type_max(type)));
    op_relate(&call, frame_value_of(f, atom)->values, &related);
    add_relations(f, atom, &related, &guard);
    linear self = linear_atom(atom);
    if (range_is_nonnegative(pool_forward(ranger_pool(f->r), &call)))
        frame_add_fact(f, &self, &guard);
}

static void gather_operation(frame *f, node *atom)
{
    op_call call;
    op_relations related;
    frame_value *v = frame_value_of(f, atom);
    if (f->now.related >> (v - f->value) & 1 || node_is_comparison(atom) || !frame_call(f, atom, &call))
        return;
    f->now.related |= (uint64_t)1 << (v - f->value);
    if (node_is(atom, OP_MUL)) {
        frame_gather_special_product(f, atom);
        frame_gather_limits(f, atom);
    } else if (node_is(atom, OP_DIV)) {
        frame_gather_quotient(f, atom);
    }
    op_relate(&call, v->values, &related);
    add_relations(f, atom, &related, NULL);
    if (op_is_division(atom->op.code) || op_is_remainder(atom->op.code) || node_is(atom, OP_SHIFT_RIGHT) ||
        node_is(atom, OP_AND))
        gather_if_nonnegative(f, atom, call);
}

/* An unsigned sum that wraps is below both its operands, and such a difference above its first. */
static bool is_tested_not_to_wrap(frame *f, node *n)
{
    if (n->op.type.is_signed || !(node_is(n, OP_ADD) || node_is(n, OP_SUB)))
        return false;
    for (unsigned i = 0; i <= node_is(n, OP_ADD); i++) {
        node *operand = node_operand(f->r, n, i);
        if (type_equal(operand->op.type, n->op.type) &&
            type_equal(node_operand(f->r, n, !i)->op.type, n->op.type) &&
            !(gori_ordering(f->r, n, operand, f->at) & (node_is(n, OP_ADD) ? ORDER_LT : ORDER_GT)))
            return true;
    }
    return false;
}

static void gather_unwrapped(frame *f, node *atom)
{
    linear self = linear_atom(atom), holds;
    for (int sign = -1; sign <= 1; sign += 2)
        if (frame_instantiate(f, &(op_term){sign, {-sign, node_is(atom, OP_ADD) ? -sign : sign}}, atom, &self,
                              &holds))
            frame_add_fact(f, &holds, NULL);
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
    if (!is_exact && is_tested_not_to_wrap(f, atom)) {
        gather_unwrapped(f, atom);
        return;
    }
    const linear *sum = is_exact ? &v->form : &v->modular;
    i128 size = (i128)1 << atom->op.type.bits;
    if (linear_combine(&holds, 1, sum, -1, &self) && linear_scale(&guard, 1, sum, size - 1 - v->high))
        frame_add_fact(f, &holds, is_exact ? NULL : &guard);
    if (linear_combine(&holds, -1, sum, 1, &self) && linear_scale(&guard, -1, sum, size - 1 + v->low))
        frame_add_fact(f, &holds, is_exact ? NULL : &guard);
}

static bool form_of_sum(frame *f, const value_sum *sum, linear *out)
{
    linear form;
    *out = linear_constant(sum->constant);
    for (unsigned i = 0; i < sum->count; i++)
        if (!frame_form(f, sum->term[i].value, &form) || !linear_add(out, sum->term[i].factor, &form))
            return false;
    return true;
}

static void gather_promise(frame *f, node *result)
{
    call_fact promised[MAX_PROMISED_FACTS];
    linear holds, guard;
    for (unsigned n = library_result_facts(f->r, result, f->at, promised); n--;)
        if (form_of_sum(f, &promised[n].holds, &holds) && form_of_sum(f, &promised[n].guard, &guard))
            frame_add_fact(f, &holds, &guard);
}

static void inherit(frame *f, node *atom)
{
    frame *outer = f->outer;
    const block *merge = f->at.arc->to;
    if (!strictly_dominates(atom->block, merge) || atom->is_conditional)
        return;
    frame_gather(outer, atom);
    for (unsigned i = 0; i < outer->now.fact_count; i++) {
        const fact *known = &outer->fact[i];
        bool is_guarded = known->has_guard && !(outer->now.guards_proved >> i & 1);
        if (linear_factor(&known->holds, atom) && !(outer->now.facts_barred >> i & 1) &&
            linear_is_above(&known->holds, merge) && (!is_guarded || linear_is_above(&known->guard, merge)))
            frame_add_fact(f, &known->holds, is_guarded ? &known->guard : NULL);
    }
}

/* What a fact says of an operation's result may bear on its operands. */
static void gather_mentioned(frame *f, unsigned first_value)
{
    for (unsigned i = first_value; i < f->now.value_count; i++) {
        const frame_value *v = &f->value[i];
        if (v->has_form && is_library_result(f->r, v->node))
            frame_gather(f, v->node);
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
        frame_gather_products(f, atom);
        if (atom->kind == IR_CALL)
            gather_promise(f, atom);
        if (atom->kind == IR_PHI)
            frame_gather_trend(f, atom);
        frame_gather_calls(f, atom);
        if (atom->arity)
            gather_operation(f, atom);
    }
    gather_mentioned(f, first_value);
}
