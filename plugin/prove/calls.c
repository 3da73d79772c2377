#include "prove/calls.h"

#include "prove/split.h"
#include "ranger/outcomes.h"

/* Per atom; what further calls found out about it is not gathered. */
enum { GATHERED_CALLS = 6 };

static const range *results_of(frame *f, const call_ways *ways)
{
    node *result = ways->outcome[RESULT_OUTCOME];
    const frame_value *v = result ? frame_value_of(f, result) : NULL;
    range_pool *pool = ranger_pool(f->r);
    return v ? pool_meet(pool, v->values,
                         pool_between(pool, result->op.type, number_of(v->low), number_of(v->high)))
             : NULL;
}

/* A result such as "a < b" is one more test, once the caller has looked at it. */
static void assume_tests(frame *f, const way *taken, const range *results)
{
    struct conditions told = {0};
    if (results && taken->value[RESULT_OUTCOME] && !range_is_empty(results))
        gori_conditions(f->r, taken->value[RESULT_OUTCOME], results, &told);
    for (unsigned i = 0; i < told.count; i++)
        frame_assume(f, told.item[i]);
    for (unsigned i = 0; i < taken->test_count; i++)
        frame_assume(f, (condition){taken->test[i].test, taken->test[i].is_true});
}

static const way *assumed_way(const frame *f, const call_ways *ways)
{
    for (unsigned i = 0; i < ways->count; i++)
        if (frame_has_seen(f, &ways->way[i]))
            return &ways->way[i];
    return NULL;
}

static const way *known_way(frame *f, const call_ways *ways)
{
    const way *only = assumed_way(f, ways);
    if (only)
        return only;
    const range *results = results_of(f, ways);
    for (unsigned i = 0; i < ways->count; i++)
        if (way_is_possible(f->r, &ways->way[i], results)) {
            if (only)
                return NULL;
            only = &ways->way[i];
        }
    if (only && frame_first_sees(f, only))
        assume_tests(f, only, results);
    return only;
}

node *frame_outcome_value(frame *f, node *outcome)
{
    const way *taken = known_way(f, ways_behind(f->r, outcome));
    return taken ? taken->value[outcome->outcome] : NULL;
}

void frame_gather_calls(frame *f, node *atom)
{
    const call_ways *ways;
    for (unsigned i = 0; i < GATHERED_CALLS && (ways = ways_testing(f->r, atom, i)); i++)
        if (runs_before(f->r, ways->at.block, ways->at.stmt, f->at) && !known_way(f, ways) &&
            !f->now.undecided_call && ways->outcome[RESULT_OUTCOME] &&
            results_of(f, ways) != range_of_definition(f->r, ways->outcome[RESULT_OUTCOME]))
            f->now.undecided_call = ways;
}

/* Puts the way's value in the place of an outcome that the frame has already taken for an atom. */
static void equate(frame *f, node *outcome, node *value, linear *sum)
{
    linear gap, self = linear_atom(outcome);
    if (!frame_form(f, value, &gap) || !linear_add(&gap, -1, &self))
        return;
    linear_add(sum, linear_factor(sum, outcome), &gap);
    frame_add_fact(f, &gap, NULL);
    if (linear_scale(&gap, -1, &gap, 0))
        frame_add_fact(f, &gap, NULL);
}

static bool refute_on_way(solver *s, frame *f, linear sum, const call_ways *ways, const way *taken)
{
    frame_snapshot before;
    frame_save(f, &before);
    bool has_room = frame_first_sees(f, taken);
    if (f->now.undecided_call == ways)
        f->now.undecided_call = NULL;
    if (has_room)
        assume_tests(f, taken, results_of(f, ways));
    for (unsigned i = 0; has_room && i < before.extent.value_count; i++) {
        node *n = f->value[i].node;
        if (n->has_ways && n->stmt == ways->at.stmt && taken->value[n->outcome])
            equate(f, n, taken->value[n->outcome], &sum);
    }
    bool is_refuted = has_room && solver_refutes_in(s, f, sum);
    frame_restore(f, &before);
    return is_refuted;
}

bool refute_by_ways(solver *s, frame *f, const linear *sum, const call_ways *ways)
{
    if (s->cases == NESTED_CASES || assumed_way(f, ways))
        return false;
    const range *results = results_of(f, ways);
    bool is_refuted = true;
    s->cases++;
    for (unsigned i = 0; i < ways->count && is_refuted; i++)
        is_refuted =
            !way_is_possible(f->r, &ways->way[i], results) || refute_on_way(s, f, *sum, ways, &ways->way[i]);
    s->cases--;
    return is_refuted;
}
