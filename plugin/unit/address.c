#include "unit/address.h"

enum {
    /* From a pointer back to its object; with more, its target is unknown. */
    TRACE_STEPS = 24,
    /* Likewise, values that a loop advances a pointer through. */
    LOOP_NODES = 12,
    /* A wider index is not followed, so that offsets cannot overflow. */
    INDEX_BITS = 64,
    /* An offset that may wrap is still known modulo this power of two, which divides any address space. */
    WRAPPING_GRAIN_LOG = 16,
    /* A larger addend or factor stays part of the index, which loses only precision. */
    LARGEST_PEELED = 1 << 12,
};

typedef struct {
    ranger *r;
    address *targets;
    unsigned count, steps;
} tracer;

static bool is_pointer_copy(ranger *r, node *n)
{
    return node_is(n, OP_CONVERT) && node_operand(r, n, 0)->is_pointer;
}

static bool add_term(address *sum, address_term added)
{
    if (!added.value || added.value->op.type.bits > INDEX_BITS || sum->term_count == MAX_INDEXES)
        return false;
    sum->term[sum->term_count++] = added;
    return true;
}

/* The operation's second operand as a signed number, if it is a constant; else zero. */
static i128 constant_in(ranger *r, node *n, op_code code)
{
    node *second = node_is(n, code) ? node_operand(r, n, 1) : NULL;
    if (!second || second->kind != IR_CONSTANT || node_operand(r, n, 0)->op.type.bits != n->op.type.bits)
        return 0;
    return (i128)number_from_bits(type_of(n->op.type.bits, true), range_min(second->recorded).low).low;
}

/* Takes index * size + constant apart, because the product of a negative index wraps and loses its stride. */
static bool add_offset(ranger *r, address *sum, node *bytes, point at, bool repeats)
{
    if (bytes->kind == IR_CONSTANT && !repeats) {
        sum->offset += small_min(bytes->recorded) * BYTE_BITS;
        return true;
    }
    if (!bytes->value && bytes->arity)
        bytes = node_operand(r, bytes, 0);
    i128 constant = repeats ? 0 : constant_in(r, bytes, OP_ADD);
    if (constant > -LARGEST_PEELED && constant < LARGEST_PEELED && constant) {
        sum->offset += constant * BYTE_BITS;
        bytes = node_operand(r, bytes, 0);
    }
    i128 size = constant_in(r, bytes, OP_MUL);
    if (size > 0 && size < LARGEST_PEELED)
        bytes = node_operand(r, bytes, 0);
    else
        size = 1;
    return add_term(
        sum, (address_term){
                 {bytes->value, .step = (uint64_t)size * BYTE_BITS, .wraps = true}, bytes, at, repeats});
}

/* Returns the place's base. An address may be formed outside its array, so only an access has bounds. */
static node *add_place(ranger *r, address *sum, const ir_place *place, point at, bool has_bounds)
{
    sum->offset += place->offset;
    for (unsigned i = 0; i < place->index_count; i++) {
        address_term added = {place->index[i], node_of(r, place->index[i].value, at), at, false};
        if (!has_bounds) {
            added.index.count = 0;
            added.index.is_bounded = false;
        }
        if (!add_term(sum, added))
            return NULL;
    }
    return node_of(r, place->base, at);
}

static bool enlist(node **web, unsigned *count, node *n)
{
    for (unsigned i = 0; i < *count; i++)
        if (web[i] == n)
            return true;
    if (*count == LOOP_NODES)
        return false;
    web[(*count)++] = n;
    return true;
}

/* Adds what the loop adds to its cursor. False if the loop does anything else to it. */
static bool add_advances(ranger *r, address *sum, node *cursor)
{
    node *web[LOOP_NODES] = {cursor};
    unsigned count = 1;
    for (unsigned next = 0; next < count; next++) {
        node *n = web[next];
        if (n->kind == IR_PHI) {
            arc *arcs = block_arcs(r, n->block);
            for (unsigned i = 0; i < n->block->arc_count; i++)
                if ((next || arcs[i].is_back) && !enlist(web, &count, phi_argument(r, n, &arcs[i])))
                    return false;
            continue;
        }
        bool is_step = node_is_pointer_plus(n) ? add_offset(r, sum, node_operand(r, n, 1), point_of(n), true)
                                               : is_pointer_copy(r, n);
        if (!is_step || !enlist(web, &count, node_operand(r, n, 0)))
            return false;
    }
    return true;
}

static bool trace(tracer *t, address *sum, node *pointer, point at);

static bool trace_choice(tracer *t, const address *sum, node *pointer, point at)
{
    address branch = *sum;
    branch.is_chosen = true;
    return trace(t, &branch, pointer, at);
}

static bool trace_phi(tracer *t, address *sum, node *phi)
{
    arc *arcs = block_arcs(t->r, phi->block);
    if (phi->block->is_header && !add_advances(t->r, sum, phi))
        return false;
    for (unsigned i = 0; i < phi->block->arc_count; i++)
        if (!arcs[i].is_back && !trace_choice(t, sum, phi_argument(t->r, phi, &arcs[i]), point_on(&arcs[i])))
            return false;
    return true;
}

static bool arrive(tracer *t, address *sum, node *symbol)
{
    sum->symbol = symbol;
    sum->offset = ir_wrapped_offset(sum->offset);
    if (t->count == MAX_TARGETS || !ir_object_of(symbol->value, &sum->object) || !sum->object.bits)
        return false;
    t->targets[t->count++] = *sum;
    return true;
}

static bool trace(tracer *t, address *sum, node *pointer, point at)
{
    ranger *r = t->r;
    while (pointer && t->steps++ < TRACE_STEPS) {
        if (pointer->kind == IR_SYMBOL)
            return arrive(t, sum, pointer);
        if (pointer->kind == IR_PHI)
            return trace_phi(t, sum, pointer);
        if (node_is(pointer, OP_SELECT))
            return trace_choice(t, sum, node_operand(r, pointer, 1), at) &&
                   trace_choice(t, sum, node_operand(r, pointer, 2), at);
        ir_reference addressed = node_is_pointer_plus(pointer) ? ir_addressed(pointer->value) : NULL;
        ir_place place;
        if (addressed)
            pointer = ir_place_of(addressed, &place) ? add_place(r, sum, &place, at, false) : NULL;
        else if (node_is_pointer_plus(pointer) ? add_offset(r, sum, node_operand(r, pointer, 1), at, false)
                                               : is_pointer_copy(r, pointer))
            pointer = node_operand(r, pointer, 0);
        else
            return false;
    }
    return false;
}

unsigned address_trace(ranger *r, ir_reference reference, point at, address targets[MAX_TARGETS])
{
    ir_place place;
    if (!ir_place_of(reference, &place))
        return 0;
    tracer t = {r, targets};
    address sum;
    sum.offset = 0;
    sum.bits = place.bits;
    sum.is_chosen = false;
    sum.term_count = 0;
    return trace(&t, &sum, add_place(r, &sum, &place, at, true), at) ? t.count : 0;
}

/* Address arithmetic takes a number as wide as a pointer to be signed. */
static range values_of(ranger *r, const address_term *added)
{
    const range *values = range_at(r, added->value, added->at);
    bool is_offset = values->type.bits >= ir_pointer_bits();
    return is_offset ? range_convert(values, type_of(values->type.bits, true)) : *values;
}

/* Whether the term can be large enough for the sum to wrap around the address space. */
static bool may_wrap(const address_term *added, const range *values)
{
    i128 limit = ((i128)BYTE_BITS << ir_pointer_bits()) / ((i128)4 * MAX_INDEXES) / added->index.step;
    return added->index.wraps && (small_min(values) < -limit || small_max(values) > limit);
}

static i128 grain_of(const address_term *added, const range *values, i128 *residue)
{
    u128 grain = range_step(values) * added->index.step;
    *residue = (small_min(values) - added->index.low) * added->index.step;
    if (added->repeats)
        grain = common_divisor(grain, (u128)(*residue < 0 ? -*residue : *residue));
    if (may_wrap(added, values) || grain >> MAX_OBJECT_LOG)
        grain = common_divisor(grain, (u128)1 << WRAPPING_GRAIN_LOG);
    if (grain)
        *residue -= floor_quotient(*residue, (i128)grain) * (i128)grain;
    return (i128)grain;
}

i128 address_grain(ranger *r, const address_term *added, i128 *residue)
{
    *residue = 0;
    if (!added->index.wraps)
        return added->index.step;
    range values = values_of(r, added);
    return range_is_empty(&values) ? 1 : grain_of(added, &values, residue);
}

uint64_t address_count(ranger *r, const address *target, unsigned which)
{
    const ir_index *index = &target->term[which].index;
    if (!index->count || index->is_bounded)
        return index->count;
    range values = values_of(r, &target->term[which]);
    if (range_is_empty(&values))
        return index->count;
    /* The array's ends need no proof where they are the object's. */
    bool is_alone = target->term_count == 1;
    i128 beyond = target->offset + (i128)index->count * index->step + target->bits;
    bool is_above = index->low <= small_min(&values) || (is_alone && target->offset < index->step),
         is_below = small_max(&values) < (i128)index->low + index->count ||
                    (is_alone && beyond > target->object.bits);
    return is_above && is_below ? index->count : 0;
}

bool address_may_wrap(ranger *r, const address_term *added)
{
    range values = values_of(r, added);
    return !range_is_empty(&values) && may_wrap(added, &values);
}

/* Returns whether that left any value out. */
static bool clip(spread *s, i128 low, i128 high)
{
    if (range_is_empty(&s->values) || (low <= small_min(&s->values) && small_max(&s->values) <= high))
        return false;
    s->values = range_clip(&s->values, number_of(low), number_of(high));
    return true;
}

static void insert_spread(selection *all, const spread *added)
{
    unsigned at = all->count++;
    for (; at && all->spread[at - 1].step < added->step; at--)
        all->spread[at] = all->spread[at - 1];
    all->spread[at] = *added;
}

static selection_outcome clip_to_object(selection *all, uint64_t object_bits, bool is_clipped)
{
    i128 least = all->offset, greatest = all->offset, last = (i128)object_bits - all->bits;
    for (unsigned i = 0; i < all->count; i++) {
        least += small_min(&all->spread[i].values) * all->spread[i].step;
        greatest += small_max(&all->spread[i].values) * all->spread[i].step;
    }
    if (greatest < 0 || least > last)
        return SELECTS_NOTHING;
    for (unsigned i = 0; i < all->count; i++) {
        spread *s = &all->spread[i];
        clip(s, small_max(&s->values) - greatest / s->step, small_min(&s->values) + (last - least) / s->step);
        if (range_is_empty(&s->values))
            return SELECTS_NOTHING;
    }
    return is_clipped || least < 0 || greatest > last ? SELECTS_MAYBE_OUTSIDE : SELECTS_INSIDE;
}

selection_outcome address_select(ranger *r, const address *target, selection *out)
{
    bool is_clipped = false;
    out->offset = target->offset;
    out->bits = target->bits;
    out->count = 0;
    for (unsigned i = 0; i < target->term_count; i++) {
        const address_term *added = &target->term[i];
        spread next = {values_of(r, added), added->index.step};
        if (range_is_empty(&next.values))
            return SELECTS_NOT_REACHED;
        i128 low = added->index.low, constant = -low * next.step;
        is_clipped |= added->index.is_bounded && clip(&next, low, low + added->index.count - 1);
        if (range_is_empty(&next.values))
            return SELECTS_NOTHING;
        if (added->repeats || may_wrap(added, &next.values)) {
            next.step = grain_of(added, &next.values, &constant);
            next.values = range_full(type_of(INDEX_BITS, true));
        }
        out->offset += constant;
        if (range_is_single(&next.values))
            out->offset += small_min(&next.values) * next.step;
        else if (next.step)
            insert_spread(out, &next);
    }
    return clip_to_object(out, target->object.bits, is_clipped);
}
