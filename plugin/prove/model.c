#include "prove/model.h"

enum {
    REPAIRS = 40, /* moves in the search for values; after these the solver has to search */
    MAX_PINS = 8, /* further PHIs and extremes are taken to leave hope for a proof by cases */
};

/* An atom equals one of two sums, which may be the same: each difference is the atom less one of them. */
typedef struct {
    linear difference[2];
} pin;

/* The facts that can cancel an atom of the supposition, or of another such fact. */
typedef struct {
    frame *f;
    uint64_t wants_high, wants_low; /* atoms, by the sign that they have in those sums */
    uint64_t facts;
    uint64_t to_pin;
    const block *highest_unpinned; /* of the PHIs and selects that the values take no account of */
    bool is_incomplete;
    unsigned pin_count;
    pin pin[MAX_PINS];
    i128 value[MAX_VALUES];
    uint8_t moves[MAX_VALUES];
} cone;

static int slot_of(cone *c, node *atom)
{
    const frame_value *v = frame_value_of(c->f, atom);
    c->is_incomplete |= !v;
    return v ? (int)(v - c->f->value) : -1;
}

/* The member nearest to zero, as far as bounds and stride go. */
static i128 starting_value(const frame_value *v)
{
    if (v->low >= 0)
        return v->low;
    return v->high <= 0 ? v->high : (i128)remainder_of((u128)v->high, v->values->stride);
}

static void take_atoms(cone *c, const linear *sum)
{
    for (unsigned i = 0; i < sum->count; i++) {
        node *atom = sum->term[i].atom;
        int slot = slot_of(c, atom);
        if (slot < 0)
            continue;
        uint64_t bit = (uint64_t)1 << slot;
        if (!((c->wants_high | c->wants_low) & bit)) {
            frame_gather(c->f, atom);
            c->value[slot] = starting_value(&c->f->value[slot]);
            c->moves[slot] = 0;
            if (atom->kind == IR_PHI || atom->has_ways || (atom->arity && op_has_cases(atom->op.code)))
                c->to_pin |= bit;
        }
        *(sum->term[i].factor > 0 ? &c->wants_high : &c->wants_low) |= bit;
    }
}

static bool can_cancel(cone *c, const linear *holds)
{
    for (unsigned i = 0; i < holds->count; i++) {
        int slot = slot_of(c, holds->term[i].atom);
        if (slot >= 0 && (holds->term[i].factor > 0 ? c->wants_low : c->wants_high) >> slot & 1)
            return true;
    }
    return false;
}

static void close_cone(cone *c, const linear *sum)
{
    frame *f = c->f;
    for (bool grew = true; grew;) {
        grew = false;
        for (unsigned i = 0; i < f->now.fact_count; i++) {
            const fact *next = &f->fact[i];
            if ((c->facts | f->now.facts_barred) >> i & 1 || !is_relevant(&next->holds, sum) ||
                !can_cancel(c, &next->holds))
                continue;
            c->facts |= (uint64_t)1 << i;
            take_atoms(c, &next->holds);
            if (next->has_guard) {
                linear opposite;
                c->is_incomplete |= !linear_negate(&opposite, &next->guard);
                take_atoms(c, c->is_incomplete ? &next->guard : &opposite);
            }
            grew = true;
        }
    }
}

static bool read_pin(frame *f, node *atom, pin *out)
{
    linear self = linear_atom(atom), *difference = out->difference;
    if (atom->kind == IR_PHI) {
        arc *entry = block_is_header(f->r, atom->block) ? block_only_entry(f->r, atom->block) : NULL;
        node *start = entry && !is_counter(atom) ? phi_argument(f->r, atom, entry) : NULL;
        difference[0] = linear_constant(0);
        if (!entry ||
            (start && !(strictly_dominates(start->block, atom->block) && frame_form(f, start, difference))))
            return false;
        difference[1] = difference[0];
    } else {
        op_relations related;
        frame_relations(f, atom, &related);
        if (node_is(atom, OP_SELECT) || !related.case_count ||
            !frame_instantiate(f, &related.cases[0], atom, NULL, &difference[0]) ||
            !frame_instantiate(f, &related.cases[related.case_count - 1], atom, NULL, &difference[1]))
            return false;
    }
    return linear_combine(&difference[0], 1, &self, -1, &difference[0]) &&
           linear_combine(&difference[1], 1, &self, -1, &difference[1]);
}

static void add_pins(cone *c, const linear *sum)
{
    for (uint64_t done = 0; c->to_pin != done;) {
        unsigned slot = (unsigned)__builtin_ctzll(c->to_pin & ~done);
        node *atom = c->f->value[slot].node;
        pin *next = &c->pin[c->pin_count];
        done |= (uint64_t)1 << slot;
        if (c->pin_count == MAX_PINS || !read_pin(c->f, atom, next)) {
            if (!c->highest_unpinned || atom->block->first < c->highest_unpinned->first)
                c->highest_unpinned = atom->block;
            continue;
        }
        /* What the atom equals takes its place, with its signs. */
        for (unsigned i = 0; i < 2; i++) {
            linear value = linear_atom(atom);
            linear_add(&value, -1, &next->difference[i]);
            if (c->wants_high >> slot & 1)
                take_atoms(c, &value);
            if (c->wants_low >> slot & 1 && linear_scale(&value, -1, &value, 0))
                take_atoms(c, &value);
        }
        c->pin_count++;
        close_cone(c, sum);
    }
}

static i128 value_of(cone *c, const linear *sum)
{
    i128 total = sum->constant;
    for (unsigned i = 0; i < sum->count; i++)
        c->is_incomplete |= __builtin_add_overflow(
            total, sum->term[i].factor * c->value[slot_of(c, sum->term[i].atom)], &total);
    return total;
}

/* Raises the sum by moving one atom: of those with room, the one that has moved least. */
static bool repair(cone *c, const linear *sum, i128 shortfall)
{
    int best = -1;
    i128 best_move = 0;
    unsigned best_cost = ~0U;
    for (unsigned i = 0; i < sum->count; i++) {
        int slot = slot_of(c, sum->term[i].atom);
        const frame_value *v = &c->f->value[slot];
        int64_t factor = sum->term[i].factor;
        i128 room =
            factor < 0 ? c->value[slot] - v->low : (v->is_unbounded ? UINT64_MAX : v->high) - c->value[slot];
        i128 unit = (i128)(factor < 0 ? -factor : factor) * v->values->stride;
        i128 move = unit == 1 ? shortfall : (shortfall + unit - 1) / unit * v->values->stride;
        bool hurts = (factor > 0 ? c->wants_low : c->wants_high) >> slot & 1;
        unsigned cost = 4U * c->moves[slot] + 3U * (move > room) + 2U * hurts;
        if (room > 0 && cost < best_cost) {
            best = slot;
            best_cost = cost;
            best_move = (move > room ? room : move) * (factor < 0 ? -1 : 1);
        }
    }
    if (best < 0)
        return false;
    c->value[best] += best_move;
    c->moves[best]++;
    return true;
}

/* Returns whether the pin is met already; else moves toward its nearer sum, and now and then the other. */
static bool meet_pin(cone *c, const pin *next, unsigned repairs)
{
    i128 gap[] = {value_of(c, &next->difference[0]), value_of(c, &next->difference[1])};
    if (!gap[0] || !gap[1])
        return true;
    unsigned nearer =
        ((gap[1] < 0 ? -gap[1] : gap[1]) < (gap[0] < 0 ? -gap[0] : gap[0])) ^ (repairs % 5 == 4);
    linear toward;
    if (linear_scale(&toward, gap[nearer] < 0 ? 1 : -1, &next->difference[nearer], 0))
        repair(c, &toward, gap[nearer] < 0 ? -gap[nearer] : gap[nearer]);
    return false;
}

static bool find_values(cone *c, const linear *sum)
{
    const frame *f = c->f;
    for (unsigned repairs = 0, before = ~0U; repairs != before;) {
        before = repairs;
        i128 slack = value_of(c, sum);
        if (slack < 0 && (++repairs > REPAIRS || !repair(c, sum, -slack)))
            return false;
        for (unsigned i = 0; i < c->pin_count; i++)
            if (!meet_pin(c, &c->pin[i], repairs) && ++repairs > REPAIRS)
                return false;
        for (uint64_t left = c->facts; left; left &= left - 1) {
            const fact *next = &f->fact[__builtin_ctzll(left)];
            slack = value_of(c, &next->holds);
            if (slack >= 0 || (next->has_guard && value_of(c, &next->guard) < 0))
                continue;
            if (++repairs > REPAIRS)
                return false;
            /* A guarded fact is also met by failing its guard. */
            linear opposite;
            bool flees = next->has_guard && repairs % 3 == 0 && linear_negate(&opposite, &next->guard);
            if (!(flees && repair(c, &opposite, -value_of(c, &opposite))) &&
                !repair(c, &next->holds, -slack) && !next->has_guard)
                return false;
        }
    }
    return !c->is_incomplete;
}

outlook model_survey(frame *f, const linear *sum)
{
    cone c;
    c.f = f;
    c.wants_high = c.wants_low = c.facts = c.to_pin = c.pin_count = 0;
    c.highest_unpinned = NULL;
    c.is_incomplete = false;
    take_atoms(&c, sum);
    close_cone(&c, sum);
    outlook ahead = {!c.is_incomplete && (!c.facts || find_values(&c, sum)), c.facts, c.to_pin, NULL};
    if (!ahead.is_satisfiable || !ahead.can_branch)
        return ahead;
    add_pins(&c, sum);
    for (uint64_t left = c.wants_high | c.wants_low; left; left &= left - 1)
        c.moves[__builtin_ctzll(left)] = 0;
    if (!c.is_incomplete && (!c.pin_count || find_values(&c, sum))) {
        ahead.open_below = c.highest_unpinned;
        ahead.can_branch = c.highest_unpinned;
    }
    return ahead;
}
