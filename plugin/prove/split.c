#include "prove/split.h"

#include "prove/prover.h"
#include "ranger/anchors.h"
#include "ranger/correlate.h"

/* A merge with more edges is not split. */
enum { SPLIT_ARCS = 12 };

/* PHIs of a loop, and uses of each, among which a bisection is looked for; beyond them it is not seen. */
enum { BISECTION_PHIS = 4 };

static void assume_case(frame *f, node *atom, const op_relations *related, unsigned index,
                        const linear *value)
{
    linear holds;
    for (unsigned i = 0; i < related->count; i++)
        if (frame_instantiate(f, &related->fact[i], atom, value, &holds))
            frame_add_fact(f, &holds, NULL);
    if (!node_is(atom, OP_SELECT))
        return;
    node *test = node_operand(f->r, atom, 0);
    struct conditions chosen = {0};
    gori_conditions(f->r, test, pool_truth(ranger_pool(f->r), test->op.type, !index), &chosen);
    for (unsigned i = 0; i < chosen.count; i++)
        frame_assume(f, chosen.item[i]);
}

bool refute_by_cases(solver *s, frame *f, const linear *sum, const term *cancelled)
{
    node *atom = cancelled->atom;
    op_relations related;
    if (!op_has_cases(atom->op.code) || s->cases == NESTED_CASES)
        return false;
    frame_relations(f, atom, &related);
    bool refuted = related.case_count;
    s->cases++;
    for (unsigned i = 0; i < related.case_count && refuted; i++) {
        frame_snapshot before;
        frame_save(f, &before);
        linear self = linear_atom(atom), value, rest = *sum;
        refuted = frame_instantiate(f, &related.cases[i], atom, NULL, &value) &&
                  linear_add(&rest, -cancelled->factor, &self) &&
                  linear_add(&rest, cancelled->factor, &value);
        if (refuted) {
            assume_case(f, atom, &related, i, &value);
            refuted = solver_refutes_in(s, f, rest);
        }
        frame_restore(f, &before);
    }
    s->cases--;
    return refuted;
}

/* The sum as it is when the block is entered by the frame's edge. */
static bool on_arrival(frame *f, const linear *sum, linear *out)
{
    const arc *via = f->at.arc;
    *out = linear_constant(sum->constant);
    for (unsigned i = 0; i < sum->count; i++) {
        node *atom = sum->term[i].atom;
        linear value = linear_atom(atom);
        if (atom->block == via->to && is_counter(atom)) {
            value.count = via->is_back;
            value.constant = via->is_back;
        } else if (atom->block == via->to && !frame_form(f, phi_argument(f->r, atom, via), &value)) {
            return false;
        }
        if (!linear_add(out, sum->term[i].factor, &value))
            return false;
    }
    return true;
}

/* A bound that one of the supposition's PHIs has here but not where it is defined. */
static bool find_condition(frame *f, const linear *sum, const block *b, linear *out)
{
    for (unsigned i = 0; i < sum->count; i++) {
        node *phi = sum->term[i].atom;
        const frame_value *v = phi->block == b && phi->is_name ? frame_value_of(f, phi) : NULL;
        const range *defined = v ? range_of_definition(f->r, phi) : NULL;
        linear self = linear_atom(phi);
        if (v && !range_is_empty(defined) && v->low > small_min(defined))
            return linear_scale(out, 1, &self, -v->low);
        if (v && !range_is_empty(defined) && v->high < small_max(defined))
            return linear_scale(out, -1, &self, v->high);
    }
    return false;
}

/* A bound that the question puts on one of the supposition's PHIs, as x >= max(n, 0) does on x. */
static bool find_implied_condition(solver *s, frame *f, const linear *sum, const block *b, linear *out)
{
    /* With one atom, the condition would be the supposition itself. */
    if (f != &s->top || s->guards || sum->count == 1 || s->question->count == 1)
        return false;
    for (unsigned i = 0; i < sum->count; i++) {
        node *phi = sum->term[i].atom;
        int64_t factor = linear_factor(s->question, phi);
        linear self = linear_atom(phi), others = *s->question;
        i128 most;
        if (phi->block == b && phi->is_name && (factor == 1 || factor == -1) &&
            linear_add(&others, -factor, &self) && frame_bound(f, &others, true, &most))
            return linear_scale(out, factor, &self, most);
    }
    return false;
}

/* Whether the PHI enters its loop as a constant that the condition rules out, as "not found" does. */
static bool excludes_start(frame *f, const linear *condition, block *header)
{
    arc *entry = block_only_entry(f->r, header);
    node *start = entry ? phi_argument(f->r, condition->term[0].atom, entry) : NULL;
    return start && start->kind == IR_CONSTANT &&
           condition->term[0].factor * small_min(start->recorded) + condition->constant < 0;
}

/* A hypothesis holds in every round up to the one that it was assumed for, so an induction nested in another
   over the same run of the same loop has both. */
static void assume_hypotheses(frame *f)
{
    const block *header = f->at.arc->to;
    for (const frame *open = f; open->outer && dominates(header, open->at.block); open = open->outer)
        if (open->hypothesis && open->at.arc->to == header)
            frame_add_fact(f, open->hypothesis, open->condition);
        else if (!strictly_dominates(header, open->at.arc->to))
            break;
}

/* Whether the sum has a PHI of the block, and beside those only what is defined above it. */
static bool is_about_phis(const linear *sum, const block *b)
{
    bool has_phi = false;
    for (const term *t = sum->term; t < sum->term + sum->count; t++) {
        bool is_own = t->atom->block == b && t->atom->kind == IR_PHI;
        if (!is_own && !strictly_dominates(t->atom->block, b))
            return false;
        has_phi |= is_own;
    }
    return has_phi;
}

/* What has been found of a merge's PHIs since holds of their arguments on the edge that was taken. */
static void carry_facts(frame *f)
{
    const frame *outer = f->outer;
    const block *merge = f->at.arc->to;
    for (unsigned i = 0; i < outer->now.fact_count; i++) {
        const fact *known = &outer->fact[i];
        linear holds, guard;
        if (!(outer->now.facts_barred >> i & 1) && is_about_phis(&known->holds, merge) &&
            is_relevant(&known->holds, &(linear){0}) && on_arrival(f, &known->holds, &holds) &&
            (!known->has_guard ||
             (is_about_phis(&known->guard, merge) && on_arrival(f, &known->guard, &guard))))
            frame_add_fact(f, &holds, known->has_guard ? &guard : NULL);
    }
}

/* With a condition, what is refuted is the supposition together with it. */
static bool refute_on_arc(solver *s, frame *outer, const linear *sum, const linear *condition, arc *via)
{
    frame f;
    linear arriving, hypothesis;
    frame_open(&f, outer->r, point_on(via), outer);
    if (via->is_back && linear_negate(&hypothesis, sum)) {
        f.hypothesis = &hypothesis;
        f.condition = condition;
        assume_hypotheses(&f);
    }
    if (prover_effort(f.r) == EFFORT_HARD && !block_is_header(f.r, via->to))
        carry_facts(&f);
    if (condition && on_arrival(&f, condition, &arriving))
        frame_add_fact(&f, &arriving, NULL);
    unsigned before = s->steps;
    if (!on_arrival(&f, sum, &arriving) || !solver_refutes_in(s, &f, arriving))
        return false;
    /* A search that is getting somewhere may go on. */
    unsigned refund = s->steps - before < s->refunds_left ? s->steps - before : s->refunds_left;
    s->steps -= refund;
    s->refunds_left -= refund;
    return true;
}

/* A PHI of the loop that each round takes half of. */
static node *halved_phi(ranger *r, block *header)
{
    phi_walk walk = {0};
    for (node *phi; (phi = block_next_phi(r, header, &walk, BISECTION_PHIS));) {
        const struct uses *uses = uses_of(r, phi);
        for (unsigned i = 0; i < uses->results.count && i < BISECTION_PHIS; i++) {
            node *n = uses->results.item[i];
            if ((node_is(n, OP_SHIFT_RIGHT) || node_is(n, OP_DIV)) &&
                node_operand(r, n, 1)->kind == IR_CONSTANT)
                return phi;
        }
    }
    return NULL;
}

/* What an index is scaled by when the pointer is moved by it; one for a number. */
static i128 element_size(ranger *r, node *phi)
{
    const struct uses *uses = uses_of(r, phi);
    for (unsigned i = 0; i < uses->results.count && i < BISECTION_PHIS; i++) {
        node *moved = uses->results.item[i],
             *offset = node_is_pointer_plus(moved) ? node_operand(r, moved, 1) : NULL;
        offset = offset && node_is(offset, OP_CONVERT) ? node_operand(r, offset, 0) : offset;
        if (offset && node_is(offset, OP_MUL) && node_operand(r, offset, 1)->kind == IR_CONSTANT &&
            range_fits(node_operand(r, offset, 1)->recorded, type_of(32, false)))
            return small_min(node_operand(r, offset, 1)->recorded);
    }
    return 1;
}

/* A bisection moves its start on by no more than it takes off its length, so their sum never rises. */
bool refute_with_length(solver *s, frame *f, const linear *sum, const term *start)
{
    node *length = start->factor > 0 && block_is_header(f->r, start->atom->block)
                       ? halved_phi(f->r, start->atom->block)
                       : NULL;
    if (!length || linear_factor(sum, length) || is_counter(start->atom) || !frame_value_of(f, length))
        return false;
    s->has_met_bisection = true;
    linear weaker = *sum, self = linear_atom(length), negative;
    return linear_add(&weaker, start->factor * element_size(f->r, start->atom), &self) &&
           linear_negate(&negative, &self) && refute_by_arcs(s, f, &weaker, length->block) &&
           solver_refutes_in(s, f, negative);
}

bool refute_by_arcs(solver *s, frame *f, const linear *sum, block *b)
{
    arc *arcs = block_arcs(f->r, b);
    if (b->arc_count > SPLIT_ARCS)
        return false;
    if (s->splits == NESTED_SPLITS) {
        s->wants_split = true;
        return false;
    }
    bool refuted = true;
    linear bound;
    /* A condition weakens the hypothesis, so a loop takes one only if the first round needs it. */
    const linear *condition = find_condition(f, sum, b, &bound) ? &bound : NULL;
    bool is_conditional = !block_is_header(f->r, b) || (condition && excludes_start(f, condition, b));
    bool is_implied = !is_conditional && find_implied_condition(s, f, sum, b, &bound) &&
                      excludes_start(f, &bound, b) &&
                      !refute_on_arc(s, f, sum, NULL, block_only_entry(f->r, b));
    if (is_implied) {
        condition = &bound;
        is_conditional = true;
    }
    s->splits++;
    FOR_EACH_TRUTH (is_back, false)
        for (unsigned i = 0; i < b->arc_count && refuted; i++)
            if (arcs[i].is_back == is_back && arc_can_lead_to(f->r, &arcs[i], f->at))
                refuted = refute_on_arc(s, f, sum, is_conditional ? condition : NULL, &arcs[i]);
    s->splits--;
    linear invariant;
    if (refuted && !is_implied && linear_negate(&invariant, sum))
        solver_note_lemma(s, f, &invariant);
    return refuted;
}
