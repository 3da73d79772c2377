/* Refutes a supposition, sum >= 0, by adding facts to it so that its atoms cancel, latest first, until
   their bounds make it negative. */
#include "prove/solver.h"

#include "prove/calls.h"
#include "prove/model.h"
#include "prove/split.h"

enum {
    LARGE_FACTOR = 256,     /* a fact with a larger factor is tried late, as it seldom helps */
    CHAIN_LENGTH = 10,      /* facts added up in one proof; a longer one is not found */
    CHAIN_BEFORE_SPLIT = 5, /* the same in a search that may also split, which costs more */
    NESTED_GUARDS = 3,      /* guards needed to prove guards; a deeper fact goes unused */
    BRIEF_STEPS = 8,        /* after these a brief search fails; most branches have no proof */
};

typedef struct {
    uint64_t used; /* facts */
    unsigned left; /* how many more may be added */
    bool may_branch;
    const block *open_below; /* as in outlook */
} chain;

static bool refute(solver *s, frame *f, linear sum, chain so_far);

void solver_note_lemma(solver *s, const frame *f, const linear *holds)
{
    if (s->lemmas && f == &s->top && !s->cases && holds->count)
        LIST_PUSH(ranger_memory(f->r), *s->lemmas, *holds);
}

/* How many budgets' worth of steps a check gets back for edges on which it has been proved. Past that they
   count like any others. */
enum { REFUNDED_BUDGETS = 8 };

static budget_kind budget_of(const frame *f)
{
    return prover_effort(f->r) == EFFORT_HARD ? BUDGET_CHECK : BUDGET_SOLVER;
}

static bool has_steps_left(const solver *s)
{
    return s->steps < s->step_limit;
}

static bool take_step(solver *s)
{
    return has_steps_left(s) && ++s->steps;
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
    if (s->guards == NESTED_GUARDS || !linear_negate(&opposite, &f->fact[index].guard))
        return false;
    s->guards++;
    bool is_proved = solver_refutes_in(s, f, opposite);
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
    for (unsigned n = 0; n < count && has_steps_left(s); n++) {
        unsigned i = order[n].index;
        chain longer = so_far;
        linear rest;
        longer.used |= (uint64_t)1 << i;
        longer.left--;
        if (!(f->now.facts_barred >> i & 1) &&
            linear_eliminate(&rest, sum, &f->fact[i].holds, cancelled->atom) && refute(s, f, rest, longer) &&
            guard_holds(s, f, i)) {
            solver_note_lemma(s, f, &f->fact[i].holds);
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

/* The term defined last, as far as the blocks tell; within a block, PHIs come first. */
static const term *latest_term(const linear *sum)
{
    const term *latest = &sum->term[0];
    for (unsigned i = 1; i < sum->count; i++) {
        const node *a = sum->term[i].atom, *b = latest->atom;
        if (a->block != b->block
                ? a->block->first > b->block->first
                : b->kind == IR_PHI || ((a->arity || a->has_ways) && !b->arity && !b->has_ways))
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

/* After "b > 0 ? a <= max - b : a >= min - b", each way in has a proof of its own. */
static bool by_ways_in(solver *s, frame *f, const linear *sum)
{
    block *merge = f->forgetful_merge;
    return (merge && linear_is_above(sum, merge) && refute_by_arcs(s, f, sum, merge)) ||
           (f->now.undecided_call && refute_by_ways(s, f, sum, f->now.undecided_call));
}

static bool refute(solver *s, frame *f, linear sum, chain so_far)
{
    bool is_refuted;
    if (is_decided(f, &sum, &is_refuted))
        return is_refuted;
    if (was_tried(f, &sum) || !take_step(s))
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
    if ((may_split && refute_by_arcs(s, f, &sum, b)) || by_facts(s, f, &sum, latest, so_far) ||
        (so_far.may_branch && latest->atom->arity && refute_by_cases(s, f, &sum, latest)) ||
        (so_far.may_branch && latest->atom->has_ways &&
         refute_by_ways(s, f, &sum, ways_behind(f->r, latest->atom))))
        return true;
    if (may_split && prover_effort(f->r) != EFFORT_BRIEF && refute_with_length(s, f, &sum, latest))
        return true;
    /* Induction may need a stronger hypothesis, which a fact about another atom can give. */
    for (unsigned i = 0; may_split && i < sum.count; i++)
        if (&sum.term[i] != latest && by_facts(s, f, &sum, &sum.term[i], so_far))
            return true;
    return by_bound(s, f, &sum, latest, so_far) || (so_far.may_branch && by_ways_in(s, f, &sum));
}

/* Searches only where a look at the facts leaves hope. */
bool solver_refutes_in(solver *s, frame *f, linear sum)
{
    bool is_refuted;
    if (is_decided(f, &sum, &is_refuted))
        return is_refuted;
    if (!take_step(s))
        return false;
    outlook ahead = model_survey(f, &sum);
    f->tried_count = 0;
    if (f->now.is_unreachable ||
        (!ahead.is_satisfiable && refute(s, f, sum, (chain){0, CHAIN_LENGTH, false})))
        return true;
    /* Of one value by itself, its range has said nearly all that its cases can. */
    if (f == &s->top && !s->guards && !s->cases && sum.count == 1 && !ahead.has_facts &&
        prover_effort(f->r) == EFFORT_BRIEF)
        return false;
    f->tried_count = 0;
    return (ahead.can_branch || f->forgetful_merge || f->now.undecided_call) &&
           refute(s, f, sum, (chain){0, CHAIN_BEFORE_SPLIT, true, ahead.open_below});
}

void solver_open(solver *s, ranger *r, point at, lemma_list *lemmas)
{
    frame_open(&s->top, r, at, NULL);
    s->cases = s->guards = s->steps = s->step_limit = s->refunds_left = 0;
    s->has_met_bisection = false;
    s->lemmas = lemmas;
}

static bool by_laps(solver *s, const linear *sum, bool is_equation)
{
    s->question = sum;
    s->splits = NESTED_SPLITS - (s->has_met_bisection ? 2 : 1);
    return prover_effort(s->top.r) != EFFORT_BRIEF && has_steps_left(s) &&
           refute_by_laps(s, sum, is_equation);
}

bool solver_refutes(solver *s, const linear *sum)
{
    frame *f = &s->top;
    unsigned lemma_count = s->lemmas ? s->lemmas->count : 0;
    uint64_t barred = f->now.facts_barred;
    s->steps = 0;
    s->step_limit = ranger_setup_of(f->r)->budgets.limit[budget_of(f)];
    s->refunds_left = prover_effort(f->r) == EFFORT_HARD ? REFUNDED_BUDGETS * s->step_limit : 0;
    if (prover_effort(f->r) == EFFORT_BRIEF && s->step_limit > BRIEF_STEPS)
        s->step_limit = BRIEF_STEPS;
    s->question = sum;
    /* Most proofs need few PHIs, so those are looked for first. */
    static const unsigned allowed_splits[] = {1, 2, NESTED_SPLITS};
    for (unsigned i = 0; i < sizeof allowed_splits / sizeof *allowed_splits; i++) {
        s->splits = NESTED_SPLITS - allowed_splits[i];
        s->wants_split = false;
        bool refuted = solver_refutes_in(s, f, *sum);
        f->now.facts_barred = barred;
        if (refuted)
            return true;
        if (over_budget(f->r, budget_of(f), s->steps) || !s->wants_split ||
            prover_effort(f->r) == EFFORT_BRIEF)
            break;
    }
    if (s->lemmas)
        s->lemmas->count = lemma_count;
    return by_laps(s, sum, false);
}

static bool refutes_side(solver *s, const linear *difference, int sign, bool strictly)
{
    linear sum;
    return linear_scale(&sum, sign, difference, -strictly) && solver_refutes(s, &sum);
}

/* The fact "d >= 1 provided that d >= 0" says that d is not zero. */
static bool is_known_unequal(frame *f, const linear *difference)
{
    bool found = false;
    for (unsigned i = 0; i < difference->count; i++)
        frame_gather(f, difference->term[i].atom);
    for (int sign = -1; sign <= 1; sign += 2) {
        linear guard, holds;
        if (!linear_scale(&guard, sign, difference, 0) || !linear_scale(&holds, 1, &guard, -1))
            return false;
        frame_tighten(f, &holds);
        for (unsigned i = 0; i < f->now.fact_count; i++)
            found |= f->fact[i].has_guard && f->fact[i].guard.constant == guard.constant &&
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
               refutes_side(s, difference, -1, false) || by_laps(s, difference, true);
    bool strictly = !(orders & ORDER_EQ);
    return (!(orders & ORDER_GT) || refutes_side(s, difference, 1, strictly)) &&
           (!(orders & ORDER_LT) || refutes_side(s, difference, -1, strictly));
}
