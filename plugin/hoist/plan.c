/* Plans the guard of one loop, in the best of the three shapes, and works out what it gains. */
#include "hoist/plan.h"

#include "host/loops.h"

enum {
    WAITED_ROUNDS = 3,   /* that the original is taken to run before a guard that waits */
    LARGEST_LOOP = 1500, /* in instructions; a larger one is not looked at */
    FEW_ROUNDS = 4,      /* a loop that runs no more than these is not worth a guard */
    FEW_COUNTED = 8,     /* nor is one whose guard can allow no more than these */
    BRANCH_COST = 3,     /* a comparison, a jump, and the bound's register or its load */
    OVERFLOW_COST = 2,   /* a jump, and an instruction that could have been folded away */
    CALL_COST = 20,      /* with what the callee does */
    FREEDOM_SHARE = 4, /* a loop without checks is vectorised or tidied, which saves about one part in this */
    MISSED_SHARE = 16, /* a plan that misses less than one part in this of its checks' cost misses nothing */
    LOOSE_SHARE = 4,   /* a guard with slack is taken to fail in one case of these */
};

static void gather_checks(hoisting *h, plan *some, const survey *loop, bool counts_rounds)
{
    for (unsigned i = 0; i < loop->checks.count; i++) {
        loop_check *check = &loop->checks.item[i];
        check->surveyed = check;
        if ((check->kind && !check->is_proved) || (!check->kind && counts_rounds && loop == some->root))
            LIST_PUSH(h->p->memory, some->checks, *check);
    }
    for (unsigned i = 0; i < loop->children.count; i++)
        gather_checks(h, some, loop->children.item[i], counts_rounds);
}

static unsigned count_new(const region *g, ranger *r, map *seen, node *n)
{
    bool *is_seen = map_get(seen, ranger_memory(r), n, NULL, sizeof *is_seen);
    if (*is_seen || n->is_name)
        return 0;
    *is_seen = true;
    const ahead_load *load = region_load_of(g, n);
    unsigned count = load || (n->arity && !node_is(n, OP_CONVERT));
    for (unsigned i = 0; i < n->arity; i++)
        count += count_new(g, r, seen, node_operand(r, n, i));
    for (unsigned i = 0; load && i < load->names.count; i++)
        count += count_new(g, r, seen, load->names.item[i]);
    return count;
}

static unsigned size_of_guard(ranger *r, const plan *some)
{
    map seen = {0};
    unsigned size = some->guard.steps.count;
    for (unsigned i = 0; i < some->guard.steps.count; i++)
        size += count_new(some->region, r, &seen, some->guard.steps.item[i].test);
    return size;
}

static cost cost_of_check(const hoisting *h, const plan *some, const loop_check *check)
{
    cost each = node_is_overflow_test(check->wish.test) ? OVERFLOW_COST : BRANCH_COST;
    return each * survey_frequency(h, some->root, check->wish.block);
}

static cost cost_of_blocks(const hoisting *h, const plan *some, const survey *loop)
{
    cost total = 0;
    for (unsigned i = 0; i < loop->loop->blocks.count; i++) {
        const block *b = loop->loop->blocks.item[i];
        cost each = survey_block_size(b);
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b->ir, stmt));)
            each += ir_callee(stmt) && !ir_completes(h->p->fn, stmt) ? CALL_COST : 0;
        total += each * survey_frequency(h, some->root, b);
    }
    return total;
}

/* What the innermost loops gain that are left without any check. */
static cost gain_by_freedom(const hoisting *h, const plan *some, const survey *loop)
{
    cost total = 0;
    for (unsigned i = 0; i < loop->children.count; i++)
        total += gain_by_freedom(h, some, loop->children.item[i]);
    if (loop->children.count || !loop->checks_within)
        return total;
    unsigned exits = loop == some->root && some->guard.rounds ? 1 : loop->exits;
    for (unsigned i = 0; i < some->checks.count; i++) {
        const loop_check *check = &some->checks.item[i];
        exits += check->wish.hindrance && nest_contains(h->nest, loop->loop, check->wish.block);
    }
    return exits == 1 ? cost_of_blocks(h, some, loop) / FREEDOM_SHARE : 0;
}

static void weigh(const hoisting *h, plan *some)
{
    cost saved = 0, missed = 0;
    bool is_loose = false, has_own_test = false;
    for (unsigned i = 0; i < some->checks.count; i++) {
        const loop_check *check = &some->checks.item[i];
        has_own_test |= !check->kind && is_hoisted(check);
        if (check->kind && !check->is_proved)
            *(is_hoisted(check) ? &saved : &missed) += cost_of_check(h, some, check);
        is_loose |= is_hoisted(check) && check->wish.slack;
    }
    /* The count of the rounds is one more test in each, unless it stands for the loop's own. */
    if (some->guard.rounds && !has_own_test)
        saved -= (cost)BRANCH_COST * INSTRUCTION * some->root->rounds;
    some->is_tight = !is_loose && missed * MISSED_SHARE <= saved;
    saved += gain_by_freedom(h, some, some->root);
    if (some->shape == GUARD_WAITING) {
        saved -= saved * WAITED_ROUNDS / (some->root->rounds + WAITED_ROUNDS);
        some->is_tight &= !some->root->children.count;
    }
    /* Where rounds are counted, slack costs only some of them. */
    if (is_loose || (!some->guard.rounds && some->root->exits > 1))
        saved -= saved / LOOSE_SHARE / (some->guard.rounds ? 2 : 1);
    some->guard_size = size_of_guard(h->p->r, some);
    some->gain = saved - (cost)some->guard_size * INSTRUCTION;
    some->cost = cost_of_blocks(h, some, some->root);
}

static plan *plan_in_shape(hoisting *h, survey *root, guard_shape shape)
{
    bool counts_rounds = shape == GUARD_COUNTED;
    plan *some = ARENA_NEW(h->p->memory, plan);
    *some = (plan){root, shape, region_open(h->nest, root->loop, shape)};
    gather_checks(h, some, root, counts_rounds);
    wish *wishes = ARENA_ARRAY(h->p->memory, wish, some->checks.count);
    for (unsigned i = 0; i < some->checks.count; i++)
        wishes[i] = some->checks.item[i].wish;
    region_solve(some->region, wishes, some->checks.count);
    for (unsigned i = 0; i < some->checks.count; i++) {
        loop_check *check = &some->checks.item[i];
        check->wish = wishes[i];
        if (!counts_rounds && !wishes[i].hindrance && premise_is_met(some->region, wishes[i].premise))
            check->is_proved = check->surveyed->is_proved = true;
        some->hoisted += check->kind && is_hoisted(check);
    }
    some->has_guard = some->hoisted && guard_build(some->region, wishes, some->checks.count, &some->guard);
    if (some->has_guard && some->guard.allowed && !h->is_aggressive)
        some->has_guard = poly_bracket_by(some->guard.allowed, letter_limits).high > FEW_COUNTED;
    if (some->has_guard)
        weigh(h, some);
    return some;
}

bool plan_is_still_needed(plan *some)
{
    some->hoisted = 0;
    for (unsigned i = 0; i < some->checks.count; i++) {
        loop_check *check = &some->checks.item[i];
        check->is_proved = check->surveyed->is_proved;
        some->hoisted += check->kind && is_hoisted(check);
    }
    return some->hoisted;
}

void plan_drop(plan *some)
{
    if (some && some->region)
        region_close(some->region);
    if (some)
        some->region = NULL;
}

static const char *refusal_of(const hoisting *h, const survey *root)
{
    if (!root->loop->blocks.count)
        return "the nest is too deep";
    if (root->loop->is_irregular)
        return "the loop has several entries";
    if (root->info.obstacle)
        return root->info.obstacle;
    if (root->size > LARGEST_LOOP)
        return "the loop is too large to copy";
    if (h->is_aggressive)
        return NULL;
    if (root->info.is_cold)
        return "the loop is cold";
    return root->rounds <= FEW_ROUNDS && !root->children.count ? "the loop has too few rounds" : NULL;
}

/* Counting serves a loop that may end before its limit, has none, or moves a cursor by what it finds. */
static bool may_gain_by_counting(const plan *whole)
{
    bool is_loose = whole->root->exits != 1;
    for (unsigned i = 0; i < whole->checks.count; i++) {
        const wish *own = &whole->checks.item[i].wish;
        is_loose |= own->wants_count;
        /* The compiler may peel the round that is handed over, and a failure would be told twice. */
        if (whole->checks.item[i].recovers)
            return false;
    }
    return is_loose;
}

static bool may_gain_by_waiting(const plan *whole)
{
    bool is_unsure = false;
    for (unsigned i = 0; i < whole->checks.count; i++)
        is_unsure |= whole->checks.item[i].wish.hindrance == HINDRANCE_UNSURE;
    return is_unsure && !whole->is_tight;
}

static plan *better_of(plan *a, plan *b)
{
    bool is_b = b->has_guard && (!a->has_guard || b->gain > a->gain);
    plan_drop(is_b ? a : b);
    return is_b ? b : a;
}

plan *plan_for(hoisting *h, survey *root)
{
    root->refusal = refusal_of(h, root);
    if (root->refusal)
        return NULL;
    plan *best = plan_in_shape(h, root, GUARD_WHOLE);
    bool counts = may_gain_by_counting(best), waits = may_gain_by_waiting(best);
    if (counts)
        best = better_of(best, plan_in_shape(h, root, GUARD_COUNTED));
    return waits ? better_of(best, plan_in_shape(h, root, GUARD_WAITING)) : best;
}
