#include "memory/filling.h"

#include "host/memory.h"
#include "prove/prove.h"

enum {
    EXAMINED_COUNTERS = 8, /* a header's later PHIs fill nothing */
    EXAMINED_STORES = 16,  /* nor do a loop's further stores */
    WEB_SIZE = 12,         /* nor does a counter that goes through more PHIs in a round */
    SHIFT_DEPTH = 6,       /* additions and conversions between a PHI and a value that is seen to follow it */
};

/* A value as another plus a constant. */
typedef struct {
    node *root;
    i128 gain;
} shifted;

/* That the element at origin + step * k has been written for each k that the counter has passed. */
typedef struct {
    const filling *loop;
    ir_value base;
    node *counter;
    i128 origin, step, direction;
    node *web[WEB_SIZE];
    unsigned web_count;
} claim;

/* With a direction, the value may also fall short of the sum, as one that wraps does. */
static shifted shift_of(ranger *r, node *n, point at, i128 direction)
{
    shifted found = {n, 0};
    for (unsigned i = 0; i < SHIFT_DEPTH && found.root->arity; i++) {
        node *sum = found.root, *first = node_operand(r, sum, 0);
        node *second = node_is(sum, OP_ADD) || node_is(sum, OP_SUB) ? node_operand(r, sum, 1) : NULL;
        const range *values = range_at(r, first, at);
        if (!(node_is_copy(sum) || (second && second->kind == IR_CONSTANT)) || first->op.type.bits > 64 ||
            sum->op.type.bits > 64 || range_is_empty(values) ||
            (second && !type_equal(first->op.type, sum->op.type)))
            break;
        i128 gain =
            second ? (i128)number_from_bits(type_of(sum->op.type.bits, true), range_min(second->recorded).low)
                         .low
                   : 0;
        gain = node_is(sum, OP_SUB) ? -gain : gain;
        bool may_rise = !number_fits(number_of(small_min(values) + gain), sum->op.type) && gain <= 0;
        bool may_fall = !number_fits(number_of(small_max(values) + gain), sum->op.type) && gain >= 0;
        if (op_wraps(sum->op) && ((may_rise && direction >= 0) || (may_fall && direction <= 0) ||
                                  (!second && (may_rise || may_fall))))
            break;
        found = (shifted){first, found.gain + gain};
    }
    return found;
}

/* The root of the store's index, and in `origin` the offset that the store would have for a root of zero. */
static node *indexed_by(ranger *r, const ir_write *store, i128 *origin)
{
    const ir_site *site = &store->target;
    point at = point_before(block_of(r, store->block), store->stmt);
    if (!site->index[0] || site->index[1])
        return NULL;
    shifted index = shift_of(r, node_of(r, site->index[0], at), at, 0);
    *origin = site->offset + index.gain * site->step[0];
    return index.root;
}

static bool is_written(const claim *c, const node *root, i128 gain, point at)
{
    const filling *loop = c->loop;
    for (unsigned i = 0; i < loop->store_count && i < EXAMINED_STORES; i++) {
        const ir_write *store = loop->stores[i];
        i128 origin;
        if (store->target.base == c->base && store->target.step[0] == c->step &&
            indexed_by(loop->r, store, &origin) == root && origin == c->origin + gain * c->step &&
            runs_before(loop->r, block_of(loop->r, store->block), store->stmt, at))
            return true;
    }
    return false;
}

static bool holds_for_phi(claim *c, node *phi);

static bool holds_on_arc(claim *c, node *phi, arc *a)
{
    ranger *r = c->loop->r;
    shifted next = shift_of(r, phi_argument(r, phi, a), point_on(a), c->direction);
    for (i128 passed = 0; passed < next.gain * c->direction; passed++)
        if (!is_written(c, next.root, passed * c->direction, point_on(a)))
            return false;
    return next.root->kind == IR_PHI && dominates(c->loop->header, next.root->block) &&
           holds_for_phi(c, next.root);
}

/* By induction over the run, what is being shown of a PHI may be assumed of its earlier values. */
static bool holds_for_phi(claim *c, node *phi)
{
    for (unsigned i = 0; i < c->web_count; i++)
        if (c->web[i] == phi)
            return true;
    if (c->web_count == WEB_SIZE || (phi->block == c->loop->header && phi != c->counter))
        return false;
    c->web[c->web_count++] = phi;
    arc *arcs = block_arcs(c->loop->r, phi->block);
    for (unsigned i = 0; i < phi->block->arc_count; i++)
        if ((arcs[i].is_back || phi != c->counter) && !holds_on_arc(c, phi, &arcs[i]))
            return false;
    return true;
}

/* How many elements the counter lags behind: those that the last round wrote before it left. */
static i128 lag_of(const claim *c, point at)
{
    i128 lag = 0;
    while (lag < EXAMINED_STORES && is_written(c, c->counter, lag * c->direction, at))
        lag++;
    return lag * c->direction;
}

/* Whether the counter has passed all elements from number index + first to number index + last. */
static filled covered_between(const claim *c, node *index, i128 first, i128 last, point at)
{
    ranger *r = c->loop->r;
    node *start = phi_argument(r, c->counter, block_only_entry(r, c->loop->header));
    ordering behind = c->direction > 0 ? ORDER_LT : ORDER_GT;
    bool is_in_order = (last >= first) == (c->direction > 0);
    if (!prove_order(r, index, c->counter, lag_of(c, at) - (is_in_order ? last : first), behind, at, NULL))
        return (filled){0};
    if (prove_order(r, index, start, -(is_in_order ? first : last), ORDER_ANY & ~behind, at, NULL))
        return (filled){.has_all = true};
    bool is_fixed = start->kind == IR_CONSTANT && range_fits(start->recorded, type_of(32, true));
    return (filled){false, is_fixed, (c->step > 0) == (c->direction > 0),
                    is_fixed ? c->origin + c->step * small_min(start->recorded) : 0};
}

static filled covered_by(claim *c, const access *read, point at)
{
    ranger *r = c->loop->r;
    const ir_site *site = &read->site;
    i128 distance = site->offset - c->origin;
    if (distance % c->step || read->offsets.stride % c->step || !holds_for_phi(c, c->counter))
        return (filled){0};
    filled done = {0};
    if (span_is_bounded(read->offsets))
        done = covered_between(c, node_constant(r, type_of(64, true), number_of(0)),
                               (read->offsets.low - c->origin) / c->step,
                               (read->offsets.high - c->origin) / c->step, at);
    if (done.has_all || read->walker || !site->index[0] || site->index[1] || site->step[0] != c->step)
        return done;
    filled by_index =
        covered_between(c, node_of(r, site->index[0], at), distance / c->step, distance / c->step, at);
    return by_index.has_all || !done.has_some ? by_index : done;
}

/* A pointer that stores in every round has written each element from its start up to where it is. */
static bool is_walked_over(const filling *loop, const ir_write *store, const access *read, point at)
{
    ranger *r = loop->r;
    block *b = block_of(r, store->block);
    access written = access_of(r, &store->target, point_before(b, store->stmt));
    i128 step = written.walker_step, origin = written.site.offset;
    if (!written.walker || written.walker->block != loop->header || written.site.index[0] || step <= 0 ||
        !span_is_bounded(read->offsets) || read->offsets.low < origin ||
        (read->offsets.low - origin) % step || read->offsets.stride % step)
        return false;
    for (const arc *a = loop->header->arcs; a < loop->header->arcs + loop->header->arc_count; a++)
        if (a->is_back && !dominates(b, a->from))
            return false;
    node *start = phi_argument(r, written.walker, block_only_entry(r, loop->header));
    return prove_order(r, written.walker, start, (read->offsets.high - origin) / BYTE_BITS,
                       ORDER_GT | (runs_before(r, b, store->stmt, at) ? ORDER_EQ : 0), at, NULL);
}

filled filling_covers(const filling *loop, const access *read, point at)
{
    filled best = {0};
    if (!block_only_entry(loop->r, loop->header))
        return best;
    for (unsigned i = 0; i < loop->store_count && i < EXAMINED_STORES && !best.has_some; i++) {
        if (is_walked_over(loop, loop->stores[i], read, at))
            return (filled){.has_all = true};
        i128 origin;
        const node *root = loop->stores[i]->target.base == read->site.base
                               ? indexed_by(loop->r, loop->stores[i], &origin)
                               : NULL;
        phi_walk walk = {0};
        for (node *phi; root && root->kind == IR_PHI &&
                        (phi = block_next_phi(loop->r, loop->header, &walk, EXAMINED_COUNTERS));)
            for (int direction = 1; direction >= -1 && (phi == root || root->block != loop->header);
                 direction -= 2) {
                claim c = {loop, read->site.base, phi, origin, loop->stores[i]->target.step[0], direction};
                filled done =
                    phi->is_pointer || phi->op.type.bits > 64 ? (filled){0} : covered_by(&c, read, at);
                if (done.has_all)
                    return done;
                best = done.has_some ? done : best;
            }
    }
    return best;
}
