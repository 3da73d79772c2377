/* Passes ranges on to the compiler, which keeps one interval or one gap and the bits that are zero. */
#include "explain/describe.h"
#include "ranger/anchors.h"
#include "transform/transform.h"

static ir_recorded recordable(const node *name, const range *values)
{
    ir_recorded known = {.nonzero = !range_contains_zero(values), .bits = values->bits};
    if (name->is_pointer)
        return known;
    known.has_bounds = true;
    known.low = range_min(values);
    known.high = range_max(values);
    if (values->count > 1 && !values->part[0].first &&
        values->part[values->count - 1].last == type_mask(values->type)) {
        known.bounds_excluded = true;
        known.low = number_offset(range_interval(values, 0).high, 1);
        known.high = number_offset(range_interval(values, 1).low, -1);
    }
    return known;
}

static bool is_improvement(const node *name, const range *values, const range *old)
{
    if (name->is_pointer)
        return !range_contains_zero(values) && range_contains_zero(old);
    /* The compiler would forget a gap in favour of the bounds. */
    if (old->count > 1)
        return false;
    return values->part[0].first > old->part[0].first ||
           values->part[values->count - 1].last < old->part[0].last ||
           (range_is_full(old) && values->count > 1) ||
           trailing_zeros(~values->bits.zeros) > trailing_zeros(~old->bits.zeros);
}

static void make_record(pass *p, const change *c)
{
    ir_recorded known = recordable(c->subject, c->holds);
    edit_record(p->fn, c->subject->value, &known);
}

void store_range(pass *p, node *name)
{
    /* Before inlining a range could follow its function into a merged twin. */
    if (p->stage == STAGE_EARLY || !pass_allows(p, RULE_STORE_RANGE))
        return;
    const range *values = range_of_definition(p->r, name), *old = node_recorded(p->r, name);
    /* The compiler takes a range to hold throughout its block, even before a check or a call. */
    if (values == old || range_is_empty(values) || block_has_assertions(name->block) ||
        ranger_work_done(p->r)->has_used_stop || !is_improvement(name, values, old))
        return;
    const char *description = NULL;
    if (pass_is_watched(p))
        description = arena_format(p->memory, "%s is in %s", ir_dump_name(name->value, p->memory),
                                   describe_range(p->r, values));
    pass_lemmas(p);
    pass_propose(
        p,
        (change){RULE_STORE_RANGE, name->stmt, make_record, NULL, name, NULL, values, .keeps_ranges = true},
        description);
}
