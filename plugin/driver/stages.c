/* driver/ is where the compiler and other plugins come in. This is a stage: it walks a function, offering
   each statement to the rules, and then makes their changes. */
#include "explain/account.h"
#include "explain/failure.h"
#include "explain/dump.h"
#include "narrow/narrow.h"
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
    store_range(p, name);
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
        else
            narrow_note_statement(p, b, stmt);
    }
    fold_branch(p, b);
    narrow_note_branch(p, b);
}

/* Early, the compiler's own range pass has just run if it is on, and leaves next to nothing. */
static bool changes_only_checks(stage when)
{
    return when == STAGE_LOOPS || when == STAGE_FINAL || (when == STAGE_EARLY && host_has_range_passes());
}

static void make_changes(pass *p)
{
    /* A change can take the last use from a check's result, or rest on the check having run. */
    bool must_hold = p->changes.count && p->stage != STAGE_FINAL;
    p->session->holds_checks |= must_hold && p->droppable_checks.count;
    for (unsigned i = 0; must_hold && i < p->droppable_checks.count; i++)
        edit_hold_check(p->fn, p->droppable_checks.item[i]);
    bool keeps_ranges = true;
    for (unsigned i = 0; i < p->changes.count; i++) {
        p->changes.item[i].make(p, &p->changes.item[i]);
        keeps_ranges &= p->changes.item[i].keeps_ranges;
    }
    /* Once a check has made "x & 255" a copy of x, the compiler would give its range to x itself. */
    if (!keeps_ranges && ranger_work_done(p->r)->has_used_stop)
        edit_forget_ranges(p->fn);
}

static bool has_work(session *s, ir_function *fn, stage when)
{
    switch (when) {
    /* No check can be held in place before inlining, so nothing may change beside a droppable one. */
    case STAGE_EARLY:
        return !ir_has_droppable_checks(fn) && (!changes_only_checks(when) || has_checks(s, fn));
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

void session_run(session *s, ir_function *fn, stage when)
{
    if (when == STAGE_FINAL && s->holds_checks) {
        edit_release_checks(fn);
        s->holds_checks = false;
    }
    if (!has_work(s, fn, when))
        return;
    pass p = {.session = s,
              .stage = when,
              .fn = fn,
              .pool = session_pool(s),
              .only_checks = changes_only_checks(when)};
    /* An index that has overflowed is what a bounds check is there to catch. */
    ranger_setup setup = {.budgets = s->options.budgets,
                          .trusts_checks = true,
                          .trusts_indexes = when <= STAGE_MAIN,
                          .doubts_overflow = when > STAGE_MAIN || ir_checks_indexes_alone(fn),
                          .outside = *s->outside};
    p.r = prover_open(fn, p.pool, &setup);
    p.memory = ranger_memory(p.r);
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
    if (s->options.verify)
        verify_all(&p);
    else
        make_changes(&p);
    ranger_close(p.r);
}
