/* Refutes a supposition, sum >= 0, by adding facts to it so that its atoms cancel, latest first, until
   their bounds make it negative. At a PHI it is refuted on each incoming edge instead, on a back edge
   given that it was false in the round before. */
#include "query/solver.h"

#include "query/correlate.h"
#include "query/model.h"
#include "query/state.h"

enum {
    LARGE_FACTOR = 256,
    CHAIN_LENGTH = 10,
    CHAIN_BEFORE_SPLIT = 5,
    NESTED_SPLITS = 4,
    NESTED_CASES = 3,
    NESTED_GUARDS = 3,
    SPLIT_ARCS = 12
};

typedef struct {
    uint64_t used; /* facts */
    unsigned left; /* how many more may be added */
    bool may_branch;
    const block *open_below; /* as in outlook */
} chain;

static bool refute(solver *s, frame *f, linear sum, chain so_far);
static bool refute_afresh(solver *s, frame *f, linear sum);

static void note_lemma(solver *s, const frame *f, const linear *holds)
{
    if (s->lemmas && f == &s->top && !s->cases && holds->count)
        LIST_PUSH(&f->r->memory, *s->lemmas, *holds);
}

static bool has_steps_left(const solver *s, const frame *f)
{
    return s->steps < f->r->setup.budgets.limit[f->r->solver_budget];
}

static bool take_step(solver *s, const frame *f)
{
    return has_steps_left(s, f) && ++s->steps;
}

static bool negate(linear *out, const linear *sum)
{
    return linear_scale(out, -1, sum, -1);
}

/* Whether the supposition, or a weaker one, has been or is being tried in this frame. */
static bool was_tried(frame *f, const linear *sum)
{
    for (unsigned i = 0; i < f->tried_count && i < MAX_TRIED; i++)
        if (f->tried[i].constant <= sum->constant && linear_same_terms(&f->tried[i], sum))
            return true;
    f->tried[f->tried_count++ % MAX_TRIED] = *sum;
    return false;
}

static bool guard_holds(solver *s, frame *f, unsigned index)
{
    uint64_t bit = (uint64_t)1 << index;
    linear opposite;
    if (!f->fact[index].has_guard || f->now.guards_proved & bit)
        return true;
    /* Barred during its own proof, and for good if that fails. */
    f->now.facts_barred |= bit;
    if (s->guards == NESTED_GUARDS || !negate(&opposite, &f->fact[index].guard))
        return false;
    s->guards++;
    bool is_proved = refute_afresh(s, f, opposite);
    s->guards--;
    f->tried_count = 0;
    if (!is_proved)
        return false;
    f->now.facts_barred &= ~bit;
    f->now.guards_proved |= bit;
    return true;
}

/* Low for a fact that cancels much of the supposition and brings little in. */
static uint8_t burden_of(const linear *holds, const linear *sum)
{
    unsigned burden = MAX_TERMS;
    for (unsigned i = 0; i < holds->count; i++) {
        int64_t own = holds->term[i].factor, other = linear_factor(sum, holds->term[i].atom);
        burden += !other ? 1 : other == -own ? -1U : 0;
        burden += own > LARGE_FACTOR || own < -LARGE_FACTOR ? 3 : 0;
    }
    return (uint8_t)burden;
}

static bool by_facts(solver *s, frame *f, const linear *sum, const term *cancelled, chain so_far)
{
    struct {
        uint8_t index, burden;
    } order[MAX_FACTS];
    unsigned count = 0;
    for (unsigned i = 0; so_far.left && i < f->now.fact_count; i++) {
        const linear *holds = &f->fact[i].holds;
        int64_t factor = linear_factor(holds, cancelled->atom);
        if (!factor || (factor > 0) == (cancelled->factor > 0) || so_far.used >> i & 1 ||
            !is_relevant(holds, sum))
            continue;
        uint8_t burden = burden_of(holds, sum);
        unsigned at = count++;
        for (; at && order[at - 1].burden > burden; at--)
            order[at] = order[at - 1];
        order[at].index = (uint8_t)i;
        order[at].burden = burden;
    }
    for (unsigned n = 0; n < count && has_steps_left(s, f); n++) {
        unsigned i = order[n].index;
        chain longer = so_far;
        linear rest;
        longer.used |= (uint64_t)1 << i;
        longer.left--;
        if (!(f->now.facts_barred >> i & 1) &&
            linear_eliminate(&rest, sum, &f->fact[i].holds, cancelled->atom) && refute(s, f, rest, longer) &&
            guard_holds(s, f, i)) {
            note_lemma(s, f, &f->fact[i].holds);
            return true;
        }
    }
    return false;
}

static bool by_bound(solver *s, frame *f, const linear *sum, const term *cancelled, chain so_far)
{
    const frame_value *v = frame_value_of(f, cancelled->atom);
    bool upper = cancelled->factor > 0;
    linear self = linear_atom(cancelled->atom), bound, rest;
    return v && sum->count > 1 && !(upper && v->is_unbounded) &&
           linear_scale(&bound, upper ? -1 : 1, &self, upper ? v->high : -v->low) &&
           is_relevant(&bound, sum) && linear_eliminate(&rest, sum, &bound, cancelled->atom) &&
           refute(s, f, rest, so_far);
}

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
    gori_conditions(f->r, test,
                    index ? pool_single(f->r->pool, test->op.type, number_of(0))
                          : pool_nonzero(f->r->pool, test->op.type),
                    &chosen);
    for (unsigned i = 0; i < chosen.count; i++)
        frame_assume(f, chosen.item[i]);
}

/* A minimum, a maximum, an absolute value or a select equals one of two sums. */
static bool by_cases(solver *s, frame *f, const linear *sum, const term *cancelled)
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
            refuted = refute_afresh(s, f, rest);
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
        if (v && !range_is_empty(defined) && v->low > (i128)range_min(defined).low)
            return linear_scale(out, 1, &self, -v->low);
        if (v && !range_is_empty(defined) && v->high < (i128)range_max(defined).low)
            return linear_scale(out, -1, &self, v->high);
    }
    return false;
}

/* A bound that the question puts on one of the supposition's PHIs, as x >= max(n, 0) does on x. */
static bool find_implied_condition(solver *s, frame *f, const linear *sum, const block *b, linear *out)
{
    for (unsigned i = 0; f == &s->top && !s->guards && i < sum->count; i++) {
        node *phi = sum->term[i].atom;
        int64_t factor = linear_factor(s->question, phi);
        linear self = linear_atom(phi), others = *s->question;
        i128 most;
        if (phi->block == b && phi->is_name && (factor == 1 || factor == -1) && linear_add(&others, -factor, &self) &&
            frame_bound(f, &others, true, &most))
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
           condition->term[0].factor * (i128)range_min(start->recorded).low + condition->constant < 0;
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
    if (via->is_back && negate(&hypothesis, sum)) {
        f.hypothesis = &hypothesis;
        f.condition = condition;
        assume_hypotheses(&f);
    }
    if (condition && on_arrival(&f, condition, &arriving))
        frame_add_fact(&f, &arriving, NULL);
    return on_arrival(&f, sum, &arriving) && refute_afresh(s, &f, arriving);
}

/* Every atom is a PHI of the block, or is defined above it. */
static bool by_arcs(solver *s, frame *f, const linear *sum, block *b)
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
    bool is_implied = !is_conditional && find_implied_condition(s, f, sum, b, &bound) && excludes_start(f, &bound, b);
    if (is_implied) {
        condition = &bound;
        is_conditional = true;
    }
    s->splits++;
    for (unsigned back = 0; back < 2; back++)
        for (unsigned i = 0; i < b->arc_count && refuted; i++)
            if (arcs[i].is_back == back && arc_can_lead_to(f->r, &arcs[i], f->at))
                refuted = refute_on_arc(s, f, sum, is_conditional ? condition : NULL, &arcs[i]);
    s->splits--;
    linear invariant;
    if (refuted && !is_implied && negate(&invariant, sum))
        note_lemma(s, f, &invariant);
    return refuted;
}

/* The term defined last, as far as the blocks tell; within a block, PHIs come first. */
static const term *latest_term(const linear *sum)
{
    const term *latest = &sum->term[0];
    for (unsigned i = 1; i < sum->count; i++) {
        const node *a = sum->term[i].atom, *b = latest->atom;
        if (a->block != b->block ? a->block->first > b->block->first
                                 : b->kind == IR_PHI || (a->arity && !b->arity))
            latest = &sum->term[i];
    }
    return latest;
}

/* Tightens the supposition, and says whether its atoms' bounds decide it. */
static bool is_decided(frame *f, linear *sum, bool *is_refuted)
{
    i128 bound;
    frame_tighten(f, sum);
    *is_refuted = (frame_bound(f, sum, true, &bound) && bound < 0) || f->now.is_unreachable;
    return *is_refuted || (frame_bound(f, sum, false, &bound) && bound >= 0);
}

static bool refute(solver *s, frame *f, linear sum, chain so_far)
{
    bool is_refuted;
    if (is_decided(f, &sum, &is_refuted))
        return is_refuted;
    if (was_tried(f, &sum) || !take_step(s, f))
        return false;
    for (unsigned i = 0; i < sum.count; i++)
        frame_gather(f, sum.term[i].atom);
    const term *latest = latest_term(&sum);
    if (is_decided(f, &sum, &is_refuted))
        return is_refuted;
    block *b = latest->atom->block;
    bool may_split =
        so_far.may_branch && latest->atom->kind == IR_PHI &&
        (!so_far.open_below || !block_is_header(f->r, b) || strictly_dominates(so_far.open_below, b));
    if ((may_split && by_arcs(s, f, &sum, b)) || by_facts(s, f, &sum, latest, so_far) ||
        (so_far.may_branch && latest->atom->arity && by_cases(s, f, &sum, latest)))
        return true;
    /* Induction may need a stronger claim, which a fact about another atom can give. */
    for (unsigned i = 0; may_split && i < sum.count; i++)
        if (&sum.term[i] != latest && by_facts(s, f, &sum, &sum.term[i], so_far))
            return true;
    return by_bound(s, f, &sum, latest, so_far);
}

/* Searches only where a look at the facts leaves hope. */
static bool refute_afresh(solver *s, frame *f, linear sum)
{
    bool is_refuted;
    if (is_decided(f, &sum, &is_refuted))
        return is_refuted;
    if (!take_step(s, f))
        return false;
    outlook ahead = model_survey(f, &sum);
    f->tried_count = 0;
    if (f->now.is_unreachable ||
        (!ahead.is_satisfiable && refute(s, f, sum, (chain){0, CHAIN_LENGTH, false})))
        return true;
    f->tried_count = 0;
    return ahead.can_branch && refute(s, f, sum, (chain){0, CHAIN_BEFORE_SPLIT, true, ahead.open_below});
}

void solver_open(solver *s, ranger *r, point at, lemma_list *lemmas)
{
    frame_open(&s->top, r, at, NULL);
    s->cases = s->guards = 0;
    s->lemmas = lemmas;
}

bool solver_refutes(solver *s, const linear *sum)
{
    frame *f = &s->top;
    unsigned lemma_count = s->lemmas ? s->lemmas->count : 0;
    uint64_t barred = f->now.facts_barred;
    s->steps = 0;
    s->question = sum;
    /* Most proofs need no PHI or one, so those are looked for first. */
    static const unsigned allowed_splits[] = {1, NESTED_SPLITS};
    for (unsigned i = 0; i < sizeof allowed_splits / sizeof *allowed_splits; i++) {
        s->splits = NESTED_SPLITS - allowed_splits[i];
        s->wants_split = false;
        bool refuted = refute_afresh(s, f, *sum);
        f->now.facts_barred = barred;
        if (refuted)
            return true;
        if (over_budget(f->r, f->r->solver_budget, s->steps) || !s->wants_split)
            break;
    }
    if (s->lemmas)
        s->lemmas->count = lemma_count;
    return false;
}

static bool refutes_side(solver *s, const linear *difference, int sign, bool strictly)
{
    linear sum;
    return linear_scale(&sum, sign, difference, -strictly) && solver_refutes(s, &sum);
}

/* The fact "d >= 1 provided that d >= 0" says that d is not zero. */
static bool is_known_unequal(frame *f, const linear *difference)
{
    unsigned found = 0;
    for (unsigned i = 0; i < difference->count; i++)
        frame_gather(f, difference->term[i].atom);
    for (int sign = -1; sign <= 1; sign += 2) {
        linear guard, holds;
        if (!linear_scale(&guard, sign, difference, 0) || !linear_scale(&holds, 1, &guard, -1))
            return false;
        frame_tighten(f, &holds);
        for (unsigned i = 0; i < f->now.fact_count; i++)
            found += f->fact[i].has_guard && f->fact[i].guard.constant == guard.constant &&
                     linear_same_terms(&f->fact[i].guard, &guard) &&
                     f->fact[i].holds.constant == holds.constant &&
                     linear_same_terms(&f->fact[i].holds, &holds);
    }
    return found;
}

bool solver_excludes(solver *s, const linear *difference, ordering orders)
{
    if (orders == ORDER_EQ)
        return is_known_unequal(&s->top, difference) || refutes_side(s, difference, 1, false) ||
               refutes_side(s, difference, -1, false);
    bool strictly = !(orders & ORDER_EQ);
    return (!(orders & ORDER_GT) || refutes_side(s, difference, 1, strictly)) &&
           (!(orders & ORDER_LT) || refutes_side(s, difference, -1, strictly));
}
