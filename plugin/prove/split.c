#include "prove/split.h"

#include "ranger/correlate.h"

/* A merge with more edges is not split. */
enum { SPLIT_ARCS = 12 };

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
    if (condition && on_arrival(&f, condition, &arriving))
        frame_add_fact(&f, &arriving, NULL);
    return on_arrival(&f, sum, &arriving) && solver_refutes_in(s, &f, arriving);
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
