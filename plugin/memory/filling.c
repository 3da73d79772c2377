#include "memory/filling.h"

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
        if (store->target.step[0] == c->step && indexed_by(loop->r, store, &origin) == root &&
            origin == c->origin + gain * c->step &&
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

static filled covered_by(claim *c, const ir_site *site, point at)
{
    ranger *r = c->loop->r;
    i128 distance = site->offset - c->origin;
    if (distance % c->step || (site->index[0] && site->step[0] != c->step) || !holds_for_phi(c, c->counter))
        return (filled){0};
    /* The element is number index + distance / step. */
    node *index =
        site->index[0] ? node_of(r, site->index[0], at) : node_constant(r, type_of(64, true), number_of(0));
    node *start = phi_argument(r, c->counter, block_only_entry(r, c->loop->header));
    ordering behind = c->direction > 0 ? ORDER_LT : ORDER_GT;
    if (!prove_order(r, index, c->counter, -distance / c->step, behind, at, NULL))
        return (filled){0};
    if (prove_order(r, index, start, -distance / c->step, ORDER_ANY & ~behind, at, NULL))
        return (filled){.has_all = true};
    bool is_fixed = start->kind == IR_CONSTANT && range_fits(start->recorded, type_of(32, true));
    return (filled){false, is_fixed, (c->step > 0) == (c->direction > 0),
                    is_fixed ? c->origin + c->step * small_min(start->recorded) : 0};
}

filled filling_covers(const filling *loop, const ir_site *site, point at)
{
    filled best = {0};
    if (site->index[1] || !block_only_entry(loop->r, loop->header))
        return best;
    for (unsigned i = 0; i < loop->store_count && i < EXAMINED_STORES && !best.has_some; i++) {
        i128 origin;
        const node *root = indexed_by(loop->r, loop->stores[i], &origin);
        phi_walk walk = {0};
        for (node *phi; root && root->kind == IR_PHI &&
                        (phi = block_next_phi(loop->r, loop->header, &walk, EXAMINED_COUNTERS));)
            for (int direction = 1; direction >= -1 && (phi == root || root->block != loop->header);
                 direction -= 2) {
                claim c = {loop, phi, origin, loop->stores[i]->target.step[0], direction};
                filled done =
                    phi->is_pointer || phi->op.type.bits > 64 ? (filled){0} : covered_by(&c, site, at);
                if (done.has_all)
                    return done;
                best = done.has_some ? done : best;
            }
    }
    return best;
}
