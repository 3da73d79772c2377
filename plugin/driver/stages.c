/* driver/ is where the compiler and other plugins come in. This is a stage: it walks a function, offering
   each statement to the rules, and then makes their changes. */
#include "explain/account.h"
#include "explain/failure.h"
#include "explain/dump.h"
#include "host/hold.h"
#include "memory/summary.h"
#include "narrow/narrow.h"
#include "explain/shadows.h"
#include "explain/verify.h"
#include "transform/transform.h"

static void visit_name(pass *p, ir_value value, point at)
{
    node *name = node_of(p->r, value, at);
    if (p->session->options.verify)
        verify_note_definition(p, name);
    /* An address that is computed or loaded matters only where it is tested. */
    if (name->is_pointer && name->kind != IR_PHI && !node_is(name, OP_SELECT))
        return;
    if (fold_constant(p, name) || (name->kind == IR_PHI ? fold_phi(p, name) : simplify(p, name)))
        return;
    narrow_note_name(p, name);
}

static void visit_block(pass *p, block *b)
{
    for (ir_value phi = NULL; !p->only_checks && (phi = ir_next_phi(b->ir, phi));)
        visit_name(p, phi, point_entry(b));
    for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b->ir, stmt));) {
        if (p->session->options.verify && !p->only_checks)
            verify_note_uses(p, b, stmt);
        if (remove_check(p, b, stmt))
            continue;
        if (ir_is_droppable_check(p->fn, stmt))
            LIST_PUSH(p->memory, p->droppable_checks, stmt);
        else if (!p->only_checks && ir_result(stmt))
            visit_name(p, ir_result(stmt), point_before(b, stmt));
        else if (!drop_errno(p, b, stmt))
            narrow_note_statement(p, b, stmt);
    }
    fold_branch(p, b);
    narrow_note_branch(p, b);
}

/* Early, the compiler's own range pass has just run if it is on, and leaves next to nothing. */
static bool changes_only_checks(stage when)
{
    return when == STAGE_LOOPS || (when == STAGE_FINAL && !ir_checks_accesses()) ||
           (when == STAGE_EARLY && host_has_range_passes());
}

/* A change can take the last use from a check's result, or rest on the check having run. */
static void hold_checks(pass *p)
{
    for (unsigned i = 0; i < p->droppable_checks.count; i++)
        edit_hold_check(p->fn, p->droppable_checks.item[i], p->stage == STAGE_FINAL);
    edit_note_change(p->fn);
}

static void make_changes(pass *p)
{
    for (unsigned i = 0; i < p->changes.count; i++)
        p->changes.item[i].make(p, &p->changes.item[i]);
    if (p->changes.count && p->stage != STAGE_FINAL)
        edit_isolate_ranges(p->fn);
}

static bool has_work(session *s, ir_function *fn, stage when)
{
    /* Until its check is added, any load or store goes with the last use of what it moves. */
    if (ir_checks_accesses())
        return when == STAGE_FINAL;
    /* Nothing is held before inlining, and a transaction takes neither a hold nor a test of `verify`. */
    if ((when == STAGE_EARLY && ir_has_droppable_checks()) ||
        ((ir_has_droppable_checks() || s->options.verify) && ir_has_transactions(fn)))
        return false;
    switch (when) {
    case STAGE_EARLY:
        return !changes_only_checks(when) || has_checks(s, fn);
    case STAGE_LATE:
        return !host_has_range_passes();
    /* The stages after inlining follow one another for each function, and none of them gains a check. */
    case STAGE_LOOPS:
        s->has_no_checks = !has_checks(s, fn);
        return !s->has_no_checks;
    case STAGE_FINAL:
        return !s->has_no_checks;
    default:
        s->has_no_checks = false;
        return true;
    }
}

/* A changed callee may return less, and the range pass deletes what that leaves unused. */
void session_hold_early(session *s, ir_function *fn)
{
    if (!ir_has_droppable_checks() || !has_work(s, fn, STAGE_MAIN) || !ir_calls_changed_function(fn))
        return;
    for (ir_block b = NULL; (b = ir_next_block(fn, b));)
        for (ir_stmt stmt = NULL; (stmt = ir_next_stmt(b, stmt));)
            if (ir_is_droppable_check(fn, stmt))
                edit_hold_check(fn, stmt, false);
    edit_note_change(fn);
}

/* Earlier, a field's accesses are still in functions that are to be inlined. Later there is little to add. */
static bool follows_memory(const pass *p)
{
    return !p->session->options.disabled[RULE_LOCATIONS] && p->is_thorough;
}

/* The compiler takes callees first where it can, so their callers will find this. */
static void leave_effect(pass *p, const ranger_setup *setup)
{
    session *s = p->session;
    if (s->options.disabled[RULE_ACROSS_CALLS])
        return;
    s->effects = s->effects ? s->effects : ARENA_NEW(&s->memory, effect_store);
    summarise(p->fn, p->pool, setup, s->effects, &s->memory);
}

void session_run(session *s, ir_function *fn, stage when)
{
    if (when == STAGE_LOOPS || when == STAGE_FINAL)
        edit_release_checks(fn, when == STAGE_FINAL);
    if (!has_work(s, fn, when))
        return;
    pass p = {.session = s,
              .stage = when,
              .fn = fn,
              .pool = session_pool(s),
              .only_checks = changes_only_checks(when),
              .is_thorough = when == (ir_checks_accesses() ? STAGE_FINAL : STAGE_MAIN)};
    ranger_setup setup = {.budgets = s->options.budgets, .trusts_checks = true, .outside = *s->outside};
    p.r = prover_open(fn, p.pool, &setup);
    p.memory = ranger_memory(p.r);
    p.inquiry = follows_memory(&p) ? inquiry_open(p.r, s->effects) : NULL;
    p.block_count = ir_blocks_in_order(fn, p.memory, &p.blocks);
    if (host_dump_level() == DUMP_DETAILS)
        dump_ranges(&p, &setup);
    for (unsigned i = 0; i < p.block_count; i++) {
        block *b = block_of(p.r, p.blocks[i]);
        if (!p.has_dead_arcs || !block_is_cut_off(p.r, b))
            visit_block(&p, b);
    }
    narrow_propose(&p);
    account_for_failures(&p);
    dump_budgets(&p);
    if (p.inquiry && when == STAGE_MAIN)
        leave_effect(&p, &setup);
    if (s->options.verify)
        shadows_note(&p);
    bool may_lose_checks = when == STAGE_MAIN && (p.droppable_checks.count || ir_has_droppable_checks());
    if (p.changes.count || p.claims.count || (may_lose_checks && ir_calls_changed_function(fn)))
        hold_checks(&p);
    if (s->options.verify)
        verify_all(&p);
    else
        make_changes(&p);
    if (s->options.verify)
        shadows_verify(&p);
    if (p.inquiry)
        inquiry_close(p.inquiry);
    ranger_close(p.r);
}
