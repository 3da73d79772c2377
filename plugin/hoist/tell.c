/* Says what a guard tests, and why a check stays in its loop. */
#include "hoist/plan.h"

#include "explain/describe.h"
#include "explain/guards.h"

ir_stmt plan_statement(const plan *some)
{
    for (unsigned i = 0; i < some->root->checks.count; i++)
        if (!some->root->checks.item[i].kind)
            return some->root->checks.item[i].stmt;
    unsigned first = 0;
    while (!is_hoisted(&some->checks.item[first]))
        first++;
    return some->checks.item[first].stmt;
}

const char *tell_plan(hoisting *h, const plan *chosen)
{
    pass *p = h->p;
    const char *rounds = chosen->guard.allowed ? describe_poly(p->r, chosen->guard.allowed) : NULL;
    const char *guarded = describe_guard(p->r, &chosen->guard);
    return arena_format(p->memory, "%u check%s the loop%s%s%s%s%s", chosen->hoisted,
                        chosen->hoisted == 1 ? " leaves" : "s leave", rounds ? " for its first " : "",
                        rounds ? rounds : "",
                        rounds                           ? " rounds"
                        : chosen->shape == GUARD_WAITING ? ", once it has read their bounds,"
                                                         : "",
                        *guarded ? " if " : "", guarded);
}

static const char *hindrance_text(pass *p, const wish *own)
{
    const char *culprit = own->culprit ? describe_value(p->r, own->culprit) : "its operand";
    switch (own->hindrance) {
    case HINDRANCE_OVERWRITTEN:
        return arena_format(p->memory, "the loop may change %s", culprit);
    case HINDRANCE_UNSURE:
        return arena_format(p->memory, "the loop is not sure to load %s, so a guard must not", culprit);
    case HINDRANCE_UNLIKELY:
        return "a guard for it would hardly ever hold";
    case HINDRANCE_BUDGET:
        return "the budget 'premise' is used up";
    default:
        return arena_format(p->memory, "%s changes in no regular way", culprit);
    }
}

/* The plan that was carried out around the loop, or else the loop's own. */
static const plan *deciding_plan(const survey *loop)
{
    for (const survey *around = loop; around; around = around->parent)
        if (around->plan && around->plan->is_chosen)
            return around->plan;
    return loop->plan;
}

static const char *reason_for(hoisting *h, const survey *loop, const loop_check *check)
{
    const plan *decided = deciding_plan(loop);
    for (unsigned i = 0; decided && i < decided->checks.count; i++) {
        const loop_check *planned = &decided->checks.item[i];
        if (planned->stmt == check->stmt && (decided->is_chosen || !is_hoisted(planned)))
            return is_hoisted(planned) ? NULL : hindrance_text(h->p, &planned->wish);
    }
    while (!loop->refusal && !loop->plan && loop->parent)
        loop = loop->parent;
    return loop->refusal ? loop->refusal : "a guard in the loop gains more";
}

void tell_misses(hoisting *h, const survey *loop)
{
    for (unsigned i = 0; i < loop->checks.count; i++) {
        const loop_check *check = &loop->checks.item[i];
        const char *reason = check->kind && !check->is_proved ? reason_for(h, loop, check) : NULL;
        if (!reason)
            continue;
        const char *text =
            arena_format(h->p->memory, "hoist: the loop keeps its %s check: %s", check->kind, reason);
        host_dump("line %u: %s\n", ir_position_of(check->stmt).line, text);
        host_remark_missed_for_user(check->stmt, text);
    }
    for (unsigned i = 0; i < loop->children.count; i++)
        tell_misses(h, loop->children.item[i]);
}
