/* Cells start empty and only grow. A function is evaluated again whenever a cell that it has read grows, so
   in the end every source, evaluated under the final cells, lies within its own. By induction over a run of
   the program, so does every value. */
#include "host/floats.h"
#include "prove/prover.h"
#include "range/reals.h"
#include "unit/state.h"

enum {
    WORD_BITS = 64,
    /* How a cell grows, by the number of times that the source has made it: */
    PLAIN_GROWTHS = 2,    /* by a join; */
    OWN_GROWTHS = 4,      /* to what the source allows if the cell is unknown; */
    DOUBTING_GROWTHS = 5, /* if all cells are; */
    WIDENING_GROWTHS = 7, /* to the end of the type; and from then on to every value */
};

typedef struct {
    unit *u;
    uint64_t *pending;     /* a bit per rank */
    uint64_t *evaluations; /* that each component has left */
    uint64_t statements;   /* that may still be evaluated in all */
    unsigned pending_count, exhausted[BUDGET_COUNT];
} solver;

static void mark_pending(solver *s, const routine *f)
{
    uint64_t bit = (uint64_t)1 << f->rank % WORD_BITS, *word = &s->pending[f->rank / WORD_BITS];
    s->pending_count += !(*word & bit);
    *word |= bit;
}

static void set_cell(solver *s, cell *c, range values)
{
    c->values = values;
    for (unsigned i = 0; i < c->readers.count; i++)
        mark_pending(s, c->readers.item[i]);
    c->readers.count = 0;
}

static range values_from(ranger *r, const source *from)
{
    block *b = block_of(r, from->block);
    point at = from->stmt ? point_before(b, from->stmt) : point_exit(b);
    range values = range_convert(range_at(r, node_of(r, from->value, at), at), from->into->values.type);
    /* The function that reads the cell may heed the sign of a zero where this one does not. */
    return type_is_float(values.type) && ir_ignores_zero_signs() ? reals_with_either_zero(&values) : values;
}

/* The limits that the source's own function sets, such as the bound that a counter is tested against. */
static range ceiling_of(unit *u, const source *from)
{
    u->doubted = from->into;
    u->doubts_all = from->growths > OWN_GROWTHS;
    ranger *r = prover_open(u->evaluated->fn, u->session->pool, &u->setup);
    range ceiling = values_from(r, from);
    ranger_close(r);
    u->doubted = NULL;
    u->doubts_all = false;
    return ceiling;
}

/* A store that may copy one element to another has no ceiling, and yet the values may stop growing. */
static range widened_to_type(const range *old, const range *found)
{
    static const i128 edges[] = {INT32_MIN, INT16_MIN, INT8_MIN, INT8_MAX, INT16_MAX, INT32_MAX};
    number thresholds[sizeof edges / sizeof *edges];
    unsigned count = 0;
    for (size_t i = 0; i < sizeof edges / sizeof *edges; i++)
        if (number_fits(number_of(edges[i]), old->type))
            thresholds[count++] = number_of(edges[i]);
    return range_widen(old, found, thresholds, count);
}

static range grown(unit *u, const source *from, const range *found)
{
    const range *old = &from->into->values;
    range joined = range_join(old, found);
    if (from->growths <= PLAIN_GROWTHS)
        return joined;
    if (from->growths > WIDENING_GROWTHS)
        return range_full(old->type);
    if (from->growths > DOUBTING_GROWTHS)
        return range_widen(old, found, NULL, 0);
    range ceiling = ceiling_of(u, from);
    if (from->is_narrowable && range_is_full(&ceiling))
        return widened_to_type(old, found);
    /* In a cycle of functions only one may test the bound. The others wait a round for it. */
    if (from->growths > OWN_GROWTHS && number_equal(range_max(&ceiling), type_max(old->type)) &&
        number_less(range_max(old), range_max(found)))
        return joined;
    number thresholds[2 * MAX_INTERVALS];
    for (size_t i = 0; i < ceiling.count; i++) {
        thresholds[2 * i] = range_interval(&ceiling, (unsigned)i).low;
        thresholds[2 * i + 1] = range_interval(&ceiling, (unsigned)i).high;
    }
    range wide = range_widen(old, found, thresholds, 2U * ceiling.count),
          allowed = range_meet(&wide, &ceiling);
    return range_join(&joined, &allowed);
}

static void evaluate_sources(solver *s, routine *f)
{
    unit *u = s->u;
    ir_enter(f->fn);
    u->evaluated = f;
    ranger *r = unit_ranger(u, f->fn);
    for (unsigned i = 0; i < f->sources.count; i++) {
        source *from = &f->sources.item[i];
        if (range_is_full(&from->into->values))
            continue;
        range found = values_from(r, from);
        if (!range_is_subset(&found, &from->into->values)) {
            from->growths++;
            set_cell(s, from->into, grown(u, from, &found));
        }
    }
    ranger_close(r);
    u->evaluated = NULL;
    ir_leave(f->fn);
}

static void drop_closed_sources(routine *f)
{
    unsigned kept = 0;
    for (unsigned i = 0; i < f->sources.count; i++)
        if (!range_is_full(&f->sources.item[i].into->values))
            f->sources.item[kept++] = f->sources.item[i];
    f->sources.count = kept;
}

static void evaluate(solver *s, routine *f)
{
    drop_closed_sources(f);
    if (!f->sources.count)
        return;
    if (s->evaluations[f->component] && s->statements >= f->size) {
        s->evaluations[f->component]--;
        s->statements -= f->size;
        evaluate_sources(s, f);
        return;
    }
    s->exhausted[s->evaluations[f->component] ? BUDGET_UNIT : BUDGET_COMPONENT]++;
    for (unsigned i = 0; i < f->sources.count; i++) {
        cell *into = f->sources.item[i].into;
        set_cell(s, into, range_full(into->values.type));
    }
}

/* Arguments flow down the call graph and results up, so sweeps alternate. */
static void sweep(solver *s, bool is_downward)
{
    unsigned count = s->u->routine_list.count;
    for (unsigned i = 0; i < count && s->pending_count; i++) {
        unsigned rank = is_downward ? count - 1 - i : i, place = rank % WORD_BITS;
        uint64_t *word = &s->pending[rank / WORD_BITS];
        if (!*word)
            i += is_downward ? place : WORD_BITS - 1 - place;
        if (*word >> place & 1) {
            *word ^= (uint64_t)1 << place;
            s->pending_count--;
            evaluate(s, s->u->routine_list.item[rank]);
        }
    }
}

void solve_unit(unit *u)
{
    unsigned count = u->routine_list.count;
    const unsigned *limit = u->session->options.budgets.limit;
    solver s = {u, ARENA_ARRAY(&u->scratch, uint64_t, count / WORD_BITS + 1),
                ARENA_ARRAY(&u->scratch, uint64_t, count)};
    for (unsigned i = 0; i < count; i++) {
        const routine *f = u->routine_list.item[i];
        s.evaluations[f->component] += limit[BUDGET_COMPONENT];
        s.statements += (uint64_t)f->size * limit[BUDGET_UNIT];
        mark_pending(&s, f);
    }
    for (bool is_downward = true; s.pending_count; is_downward = !is_downward)
        sweep(&s, is_downward);
    u->is_solved = true;
    session_tell_budgets(u->session, &u->scratch, s.exhausted, "the unit");
}
