/* Finds some premise that the provers accept, and then asks for as little as they still accept. */
#include "host/source.h"
#include "suggest/state.h"

/* Trials for one function; its further checks get no premise. */
enum { MAX_TRIALS = 20000 };

typedef struct {
    suggester *s;
    question q;
    const suggestion *fixed; /* what earlier checks need */
    suggestion p;
} search;

static bool proves(search *x, const suggestion *p)
{
    return trial(x->s, x->q, p, false) == TRIAL_PROVES;
}

/* How far out the bound may go at all: the low one, or the high one. */
static i128 outermost(const search *x, unsigned index, bool is_high)
{
    const input *own = index < x->fixed->input_count ? &x->fixed->input[index] : NULL;
    if (own)
        return is_high ? own->high : own->low;
    return is_high ? input_ceiling(&x->p.input[index]) : input_floor(&x->p.input[index]);
}

/* With that bound of each input in the set moved outward. */
static suggestion widened(const search *x, unsigned inputs, bool is_high, i128 distance)
{
    suggestion p = x->p;
    for (unsigned i = 0; i < p.input_count; i++) {
        i128 *bound = is_high ? &p.input[i].high : &p.input[i].low, end = outermost(x, i, is_high);
        if (inputs >> i & 1)
            *bound = is_high ? (*bound + distance < end ? *bound + distance : end)
                             : (*bound - distance > end ? *bound - distance : end);
    }
    return p;
}

static bool can_widen(search *x, unsigned inputs, bool is_high, i128 distance)
{
    suggestion p = widened(x, inputs, is_high, distance);
    return proves(x, &p);
}

/* Such an input is only ever asked not to be negative, or nothing. */
static bool has_related(const search *x, unsigned inputs)
{
    for (unsigned i = 0; i < x->p.input_count; i++)
        for (unsigned n = 0; inputs >> i & 1 && !x->p.input[i].low && n < x->p.relation_count; n++)
            if (linear_factor(&x->p.relation[n], x->p.input[i].node))
                return true;
    return false;
}

/* Most bounds are either not needed or just right. For the others, bisects the distance's length, then
 * itself. */
static void widen(search *x, unsigned inputs, bool is_high)
{
    const unsigned all_bits = 64;
    i128 good = (i128)1 << all_bits;
    for (unsigned i = 0; i < x->p.input_count; i++)
        if ((is_high ? x->p.input[i].high : x->p.input[i].low) == outermost(x, i, is_high))
            inputs &= ~(1U << i);
    if (!inputs)
        return;
    if (!can_widen(x, inputs, is_high, good)) {
        if ((!is_high && has_related(x, inputs)) || !can_widen(x, inputs, is_high, 1))
            return;
        unsigned bits = 0;
        for (unsigned step = all_bits / 2; step; step /= 2)
            bits += can_widen(x, inputs, is_high, (i128)1 << (bits + step)) ? step : 0;
        good = (i128)1 << bits;
        for (i128 step = good / 2; step; step /= 2)
            good += can_widen(x, inputs, is_high, good + step) ? step : 0;
    }
    x->p = widened(x, inputs, is_high, good);
}

static void drop_relations(search *x)
{
    for (unsigned i = x->p.relation_count; i-- > x->fixed->relation_count;) {
        suggestion p = x->p;
        p.relation_count--;
        for (unsigned n = i; n < p.relation_count; n++)
            p.relation[n] = p.relation[n + 1];
        if (proves(x, &p))
            x->p = p;
    }
}

static void loosen(search *x)
{
    drop_relations(x);
    for (unsigned i = 0; i < x->p.input_count; i++) {
        widen(x, 1U << i, true);
        widen(x, 1U << i, false);
    }
}

/* Where no sum describes the test, as with products and shifts: starts with every input small. A seed has
   several values, or a loop that hardly runs would pass for a premise. */
static bool grow_from_seed(search *x, node *test, i128 low, i128 high)
{
    unsigned seeded = 0;
    x->p = *x->fixed;
    inputs_behind(x->s->r, &x->p, test);
    for (unsigned i = 0; i < x->p.input_count; i++) {
        input *own = &x->p.input[i];
        if (own->node->is_pointer || own->container || own->low > low || own->high < high)
            continue;
        own->low = low;
        own->high = high;
        seeded |= 1U << i;
    }
    if (!seeded || trial(x->s, x->q, &x->p, true) != TRIAL_PROVES)
        return false;
    /* Together first, or the first input would take all the room. */
    widen(x, seeded, true);
    widen(x, seeded, false);
    return true;
}

const suggestion *suggest(suggester *s, question q, const suggestion *so_far)
{
    node *test = question_test(s->r, q);
    if (!test || s->trials > MAX_TRIALS || !ir_takes_premises(ranger_function(s->r)))
        return NULL;
    search x = {s, q, so_far ? so_far : &(const suggestion){0}};
    if (so_far && proves(&x, so_far))
        return so_far;
    x.p = *x.fixed;
    bool is_guessed = guess(s, &x.p, test, q.passes_if, q.at) && trial(s, q, &x.p, true) == TRIAL_PROVES;
    if (!is_guessed && !grow_from_seed(&x, test, 1, 3) && !grow_from_seed(&x, test, 0, 2))
        return NULL;
    loosen(&x);
    suggestion *found = ARENA_NEW(ranger_memory(s->r), suggestion);
    *found = x.p;
    return found;
}
