#include "prove/frame.h"

#include "prove/calls.h"
#include "ranger/loop.h"

/* How many operations deep a value is expanded into a sum; one that lies deeper is an atom. */
enum { EXPANSION_DEPTH = 10 };

void frame_open(frame *f, ranger *r, point at, frame *outer)
{
    f->r = r;
    f->at = at;
    f->outer = outer;
    f->hypothesis = f->condition = NULL;
    f->forgetful_merge = NULL;
    f->now = (frame_extent){0};
    f->tried_count = 0;
}

void frame_save(const frame *f, frame_snapshot *out)
{
    out->extent = f->now;
    for (unsigned i = 0; i < f->now.value_count; i++) {
        out->value[i].low = f->value[i].low;
        out->value[i].high = f->value[i].high;
        out->value[i].is_unbounded = f->value[i].is_unbounded;
        out->value[i].has_form = f->value[i].has_form;
        out->value[i].has_modular = f->value[i].has_modular;
    }
}

void frame_restore(frame *f, const frame_snapshot *saved)
{
    f->now = saved->extent;
    for (unsigned i = 0; i < f->now.value_count; i++) {
        f->value[i].low = saved->value[i].low;
        f->value[i].high = saved->value[i].high;
        f->value[i].is_unbounded = saved->value[i].is_unbounded;
        f->value[i].has_form = saved->value[i].has_form;
        f->value[i].has_modular &= saved->value[i].has_modular;
    }
}

static void inherit_bounds(frame *f, frame_value *v)
{
    const frame_value *known = v->node->kind == IR_CONSTANT ? NULL : frame_value_of(f->outer, v->node);
    if (!known)
        return;
    if (v->is_unbounded) {
        *v = (frame_value){v->node, v->values, known->low, known->high, known->is_unbounded};
        return;
    }
    const range *within =
        pool_between(ranger_pool(f->r), v->node->op.type, number_of(known->low), number_of(known->high));
    within = pool_meet(ranger_pool(f->r), pool_meet(ranger_pool(f->r), v->values, known->values), within);
    f->now.is_unreachable |= range_is_empty(within);
    if (!range_is_empty(within))
        *v = (frame_value){v->node, within, small_min(within), small_max(within)};
}

frame_value *frame_find_value(frame *f, node *n)
{
    for (n->slot = 0; n->slot < f->now.value_count; n->slot++)
        if (f->value[n->slot].node == n)
            return &f->value[n->slot];
    if (f->now.value_count == MAX_VALUES || (n->op.type.bits > 64 && !is_counter(n)) ||
        type_is_float(n->op.type))
        return NULL;
    frame_value *v = &f->value[f->now.value_count++];
    v->node = n;
    v->has_form = v->has_modular = false;
    v->is_unbounded = is_counter(n);
    v->values = v->is_unbounded ? pool_full(ranger_pool(f->r), n->op.type) : range_at(f->r, n, f->at);
    if (range_is_empty(v->values)) {
        f->now.is_unreachable = true;
        v->values = pool_full(ranger_pool(f->r), n->op.type);
    }
    v->low = small_min(v->values);
    v->high = small_max(v->values);
    if (f->outer && strictly_dominates(n->block, f->at.arc->to) && !n->is_conditional)
        inherit_bounds(f, v);
    return v;
}

bool frame_bound(frame *f, const linear *sum, bool greatest, i128 *out)
{
    *out = sum->constant;
    for (unsigned i = 0; i < sum->count; i++) {
        const frame_value *v = frame_value_of(f, sum->term[i].atom);
        bool upper = greatest == (sum->term[i].factor > 0);
        /* 63 bits times 64 cannot overflow. */
        if (!v || (upper && v->is_unbounded) ||
            __builtin_add_overflow(*out, sum->term[i].factor * (upper ? v->high : v->low), out))
            return false;
    }
    return true;
}

void frame_tighten(frame *f, linear *sum)
{
    linear_reduce(sum);
    u128 modulus = 0;
    i128 sample = sum->constant;
    for (unsigned i = 0; i < sum->count && modulus != 1; i++) {
        const frame_value *v = frame_value_of(f, sum->term[i].atom);
        int64_t factor = sum->term[i].factor;
        if (!v || __builtin_add_overflow(sample, factor * v->low, &sample))
            return;
        u128 step = (u128)(factor < 0 ? -factor : factor) * range_step(v->values);
        modulus = step == 1 ? 1 : common_divisor(modulus, step);
    }
    /* A sum that is not negative is at least its residue. */
    if (modulus > 1)
        sum->constant -= (i128)number_residue(number_of(sample), modulus);
}

/* A fact about one atom is a bound. Tightening has made its factor 1 or -1 and put it on the atom's
   stride. */
static void narrow_atom(frame *f, const linear *holds)
{
    frame_value *v = frame_value_of(f, holds->term[0].atom);
    if (v && holds->term[0].factor > 0) {
        v->low = -holds->constant;
    } else if (v && holds->constant <= (i128)UINT64_MAX) {
        v->high = holds->constant;
        v->is_unbounded = false;
    }
}

static bool is_same(const linear *a, const linear *b)
{
    return a->constant == b->constant && linear_same_terms(a, b);
}

void frame_add_fact(frame *f, const linear *holds, const linear *guard)
{
    i128 least;
    if (guard && frame_bound(f, guard, true, &least) && least < 0)
        return;
    if (guard && frame_bound(f, guard, false, &least) && least >= 0)
        guard = NULL;
    if (f->now.fact_count == MAX_FACTS || (frame_bound(f, holds, false, &least) && least >= 0))
        return;
    fact *added = &f->fact[f->now.fact_count];
    added->holds = *holds;
    frame_tighten(f, &added->holds);
    f->now.is_unreachable |= !guard && frame_bound(f, &added->holds, true, &least) && least < 0;
    if (f->now.is_unreachable)
        return;
    if (!guard && added->holds.count == 1 && added->holds.constant > -(i128)UINT64_MAX) {
        narrow_atom(f, &added->holds);
        return;
    }
    for (unsigned i = 0; i < f->now.fact_count; i++) {
        const fact *old = &f->fact[i];
        if (old->holds.constant <= added->holds.constant && linear_same_terms(&old->holds, &added->holds) &&
            (!old->has_guard || (guard && is_same(&old->guard, guard))))
            return;
    }
    added->has_guard = guard;
    if (guard)
        added->guard = *guard;
    f->now.fact_count++;
}

/* The member of x's class modulo 2^bits that is nearest to zero. */
static i128 nearest_to_zero(i128 x, unsigned bits)
{
    return (i128)number_from_bits(type_of(bits, true), (u128)x).low;
}

bool frame_laps(frame *f, const frame_value *v, const linear *sum, i128 *first, i128 *last)
{
    i128 least, most;
    if (!frame_bound(f, sum, false, &least) || !frame_bound(f, sum, true, &most) ||
        __builtin_sub_overflow(least, v->high + 1, &least) || __builtin_sub_overflow(most, v->low, &most))
        return false;
    *first = (least >> v->node->op.type.bits) + 1;
    *last = most >> v->node->op.type.bits;
    return true;
}

/* Makes a sum that equals the value modulo its type's size equal to it, if only one multiple fits between. */
static bool align(frame *f, const frame_value *v, linear *sum)
{
    i128 first, last;
    return frame_laps(f, v, sum, &first, &last) && first == last &&
           linear_scale(sum, 1, sum, -last * ((i128)1 << v->node->op.type.bits));
}

static frame_value *expanded(frame *f, node *n, unsigned depth);

typedef enum {
    SUM_EXACT,    /* the operation does not wrap */
    SUM_WRAPPING, /* equal to it modulo its type's size */
    SUM_MODULAR,  /* likewise, over the operands' modular forms where those serve */
} sum_kind;

/* The operation's linear sum over its operands' forms. */
static bool substitute(frame *f, node *n, const op_term *t, unsigned depth, sum_kind kind, linear *out)
{
    unsigned bits = n->op.type.bits;
    bool wraps = kind != SUM_EXACT, modular = kind == SUM_MODULAR;
    *out = linear_constant(t->constant);
    for (unsigned i = 0; i < n->arity; i++) {
        if (!t->operand[i])
            continue;
        node *operand = node_operand(f->r, n, i);
        const frame_value *v = expanded(f, operand, depth - 1);
        i128 factor = wraps && bits > 1 ? nearest_to_zero(t->operand[i], bits) : t->operand[i];
        if (!v ||
            !linear_add(out, factor,
                        modular && v->has_modular && operand->op.type.bits >= bits ? &v->modular : &v->form))
            return false;
    }
    if (wraps && n->arity == 2)
        out->constant = nearest_to_zero(out->constant, bits);
    else if (node_is(n, OP_NOT) && !n->op.type.is_signed)
        out->constant += (i128)1 << bits;
    return true;
}

static bool expand_operation(frame *f, frame_value *v, unsigned depth, linear *out)
{
    node *n = v->node;
    op_call call = {.op = n->op};
    op_term t;
    if (!op_may_be_linear(n->op.code))
        return false;
    for (unsigned i = 0; i < n->arity; i++) {
        const frame_value *operand = frame_value_of(f, node_operand(f->r, n, i));
        if (!operand)
            return false;
        call.operand[i] = operand->values;
    }
    if (!op_linear(&call, &t) ||
        !substitute(f, n, &t, depth, op_wraps(n->op) ? SUM_WRAPPING : SUM_EXACT, out))
        return false;
    if (!op_wraps(n->op) || align(f, v, out))
        return true;
    /* The operands' ranges can be tighter than the bounds of their forms. */
    if (op_always_fits(&call))
        return substitute(f, n, &t, depth, SUM_EXACT, out);
    v->has_modular = substitute(f, n, &t, depth, SUM_MODULAR, &v->modular);
    *out = v->modular;
    return v->has_modular && align(f, v, out);
}

/* A PHI that gains a constant in each round is its start plus a multiple of the loop's counter. */
static bool expand_induction(frame *f, frame_value *v, unsigned depth, linear *out)
{
    ranger *r = f->r;
    node *phi = v->node;
    arc *entry = block_is_header(r, phi->block) ? block_only_entry(r, phi->block) : NULL;
    if (!entry)
        return false;
    loop_step step = loop_step_of(r, phi);
    node *start = phi_argument(r, phi, entry);
    if (!step.is_known || step.least != step.most || !strictly_dominates(start->block, phi->block))
        return false;
    const frame_value *first = expanded(f, start, depth - 1);
    linear rounds = linear_atom(loop_counter(r, phi->block));
    if (!first || !linear_combine(out, 1, &first->form, step.least, &rounds))
        return false;
    v->has_modular = !step.is_exact;
    v->modular = *out;
    return step.is_exact;
}

static bool expand_outcome(frame *f, node *outcome, unsigned depth, linear *out)
{
    node *value = frame_outcome_value(f, outcome);
    const frame_value *v = value ? expanded(f, value, depth - 1) : NULL;
    if (v)
        *out = v->form;
    return v;
}

void frame_keep_bounds(frame *f, const frame_value *v, const linear *sum)
{
    linear above, below;
    if (linear_scale(&above, 1, sum, -v->low))
        frame_add_fact(f, &above, NULL);
    if (linear_scale(&below, -1, sum, v->high))
        frame_add_fact(f, &below, NULL);
}

static frame_value *expanded(frame *f, node *n, unsigned depth)
{
    frame_value *v = frame_value_of(f, n);
    if (!v || v->has_form)
        return v;
    v->has_form = true;
    v->form = v->low == v->high && !v->is_unbounded ? linear_constant(v->low) : linear_atom(n);
    linear sum;
    /* What holds on one way through a call is news about the operands. */
    if (depth && (v->low != v->high || n->is_conditional) && !is_counter(n) &&
        (n->kind == IR_PHI ? expand_induction(f, v, depth, &sum)
         : n->has_ways     ? expand_outcome(f, n, depth, &sum)
                           : n->arity && expand_operation(f, v, depth, &sum))) {
        v->form = sum;
        v->has_modular = false;
        frame_keep_bounds(f, v, &v->form);
    }
    return v;
}

void frame_bound_operands(frame *f, node *n)
{
    frame_value *v = n->arity ? expanded(f, n, EXPANSION_DEPTH) : NULL;
    linear sum;
    if (v && v->low == v->high && expand_operation(f, v, EXPANSION_DEPTH, &sum))
        frame_keep_bounds(f, v, &sum);
}

bool frame_form(frame *f, node *n, linear *out)
{
    if (n->kind == IR_CONSTANT && n->op.type.bits <= 64) {
        *out = linear_constant(small_min(n->recorded));
        return true;
    }
    const frame_value *v = expanded(f, n, EXPANSION_DEPTH);
    if (v)
        *out = v->form;
    return v;
}

bool frame_instantiate(frame *f, const op_term *t, node *n, const linear *result, linear *out)
{
    linear none = linear_constant(0), operand;
    if (!linear_scale(out, t->result, t->result ? result : &none, t->constant))
        return false;
    for (unsigned i = 0; i < n->arity; i++)
        if (t->operand[i] &&
            !(frame_form(f, node_operand(f->r, n, i), &operand) && linear_add(out, t->operand[i], &operand)))
            return false;
    return true;
}
