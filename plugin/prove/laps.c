/* Refutes a supposition for each number of times that the sums in it, and in the facts, can have wrapped.

       if (first <= last && index - first <= last - first)      all unsigned
           check (first <= index);

   The check's opposite is supposed:         first - index - 1 >= 0
   If index - first has not wrapped:         index - first >= 0          which contradicts that
   If it has, the second test says:          last - index - 2^32 >= 0    which no two such values allow */
#include "prove/split.h"

enum {
    MAX_WRAPPED = 4, /* each at least doubles the cases; further ones stay atoms */
    MAX_LAPS = 3,    /* enough for a sum of three values; one that can wrap more often stays an atom */
};

/* An atom that equals a sum less some multiple of its type's size. */
typedef struct {
    const frame_value *v;
    i128 first_lap, last_lap;
    linear exact; /* in the case at hand */
} wrapped;

typedef struct {
    solver *s;
    const linear *sum;
    bool is_equation;
    unsigned count;
    wrapped item[MAX_WRAPPED];
} lap_search;

/* Facts with a guard are left out, as every wrapped atom is defined by two of those. */
static bool is_spoken_of(const lap_search *search, const node *atom)
{
    const frame *f = &search->s->top;
    bool found = linear_factor(search->sum, atom);
    for (unsigned i = 0; i < f->now.fact_count && !found; i++)
        found = linear_factor(&f->fact[i].holds, atom) &&
                (!f->fact[i].has_guard || linear_factor(&f->fact[i].guard, atom));
    return found;
}

static bool is_bounded_by_test(frame *f, const frame_value *v)
{
    return v->values != range_of_definition(f->r, v->node);
}

static void find_wrapped(lap_search *search)
{
    frame *f = &search->s->top;
    for (unsigned i = 0; i < f->now.value_count && search->count < MAX_WRAPPED; i++) {
        wrapped *next = &search->item[search->count];
        const frame_value *v = next->v = &f->value[i];
        if (v->has_form && v->has_modular && v->node->arity && linear_factor(&v->form, v->node) &&
            (is_spoken_of(search, v->node) || is_bounded_by_test(f, v)) &&
            frame_laps(f, v, &v->modular, &next->first_lap, &next->last_lap) &&
            next->first_lap <= next->last_lap && next->last_lap - next->first_lap < MAX_LAPS)
            search->count++;
    }
}

/* A conversion by itself is common, and its two guarded facts say all that there is. */
static bool is_worth_splitting(const lap_search *search)
{
    for (unsigned i = 0; i < search->count; i++)
        if (search->item[i].v->modular.count > 1)
            return true;
    return false;
}

static bool mentions_wrapped(const lap_search *search, const linear *sum)
{
    for (unsigned i = 0; i < search->count; i++)
        if (linear_factor(sum, search->item[i].v->node))
            return true;
    return false;
}

static bool unwrap(const lap_search *search, linear *sum)
{
    for (unsigned i = 0; i < search->count; i++) {
        const wrapped *next = &search->item[i];
        linear self = linear_atom(next->v->node);
        int64_t factor = linear_factor(sum, next->v->node);
        if (factor && !(linear_add(sum, -factor, &self) && linear_add(sum, factor, &next->exact)))
            return false;
    }
    return true;
}

/* Restates the facts without the wrapped atoms, whose bounds pass to their sums. */
static void assume_laps(lap_search *search)
{
    frame *f = &search->s->top;
    unsigned old_count = f->now.fact_count;
    for (unsigned i = 0; i < search->count; i++)
        frame_keep_bounds(f, search->item[i].v, &search->item[i].exact);
    for (unsigned i = 0; i < old_count; i++) {
        fact known = f->fact[i];
        if (f->now.facts_barred >> i & 1 || !mentions_wrapped(search, &known.holds))
            continue;
        f->now.facts_barred |= (uint64_t)1 << i;
        if (unwrap(search, &known.holds) && (!known.has_guard || unwrap(search, &known.guard)))
            frame_add_fact(f, &known.holds, known.has_guard ? &known.guard : NULL);
    }
}

/* The solver finds only contradictions that its supposition takes part in, so each new fact has a turn. */
static bool is_case_impossible(lap_search *search)
{
    solver *s = search->s;
    frame *f = &s->top;
    unsigned first_new = f->now.fact_count;
    linear sum = *search->sum, opposite;
    assume_laps(search);
    if (!unwrap(search, &sum))
        return false;
    if (search->is_equation && linear_scale(&opposite, -1, &sum, 0))
        frame_add_fact(f, &opposite, NULL);
    unsigned last_new = f->now.fact_count;
    if (solver_refutes_in(s, f, sum))
        return true;
    frame_add_fact(f, &sum, NULL);
    for (unsigned i = first_new; i < last_new; i++)
        if (!f->fact[i].has_guard && is_relevant(&f->fact[i].holds, &(linear){0}) &&
            solver_refutes_in(s, f, f->fact[i].holds))
            return true;
    return false;
}

/* Takes the highest lap first or the lowest, whichever is nearer to none: that case mostly ends the search.
 */
static bool refute_from(lap_search *search, unsigned index)
{
    frame *f = &search->s->top;
    if (index == search->count) {
        frame_snapshot before;
        frame_save(f, &before);
        bool is_impossible = is_case_impossible(search);
        frame_restore(f, &before);
        return is_impossible;
    }
    wrapped *next = &search->item[index];
    i128 size = (i128)1 << next->v->node->op.type.bits;
    for (i128 n = 0; n <= next->last_lap - next->first_lap; n++) {
        i128 lap = next->last_lap <= 0 ? next->last_lap - n : next->first_lap + n;
        if (!linear_scale(&next->exact, 1, &next->v->modular, -lap * size) || !refute_from(search, index + 1))
            return false;
    }
    return true;
}

bool refute_by_laps(solver *s, const linear *sum, bool is_equation)
{
    lap_search search;
    search.s = s;
    search.sum = sum;
    search.is_equation = is_equation;
    search.count = 0;
    find_wrapped(&search);
    if (!is_worth_splitting(&search))
        return false;
    for (unsigned i = 0; i < search.count; i++)
        for (unsigned n = 0; n < search.item[i].v->modular.count; n++)
            frame_gather(&s->top, search.item[i].v->modular.term[n].atom);
    s->cases++;
    bool is_refuted = refute_from(&search, 0);
    s->cases--;
    return is_refuted;
}
