/* Whether a check stays is known in the last run. Why is best said in the main run, before the loop
   optimisers have replaced the source's variables. */
#include "explain/account.h"

#include "explain/describe.h"
#include "explain/failure.h"
#include "explain/report.h"
#include "explain/site.h"
#include "host/program.h"
#include "suggest/suggest.h"

#include <string.h>

enum {
    MAX_JOINED = 3,     /* tests that one reason names; further ones are left out */
    MAX_FORWARDERS = 3, /* blocks followed back from a failure to its test; a farther test is not named */
};

/* Of one check in one place that it was inlined into; its premise is that of all those places together. */
typedef struct reason {
    const char *kind, *needs, *known;
    const char *operands;      /* those in `known`, each between newlines */
    const suggestion *premise; /* lasts for the main run */
    const char *goes_if;
    bool has_no_premise;
    unsigned count;
    bool is_told, is_hoisted;
    struct reason *same_place;
} reason;

typedef struct {
    ir_position at;
    const char *kind;
    kept_copy copy;
    bool may_go_yet;
} survivor;

/* Of the function that is being compiled. */
struct accounts {
    unsigned function;
    arena memory;
    map reasons; /* by scope and position */
    suggester suggester;
    LIST(survivor) survivors;
    map tested; /* positions, by the machine code */
};

static void close_accounts(session *s)
{
    if (s->accounts) {
        arena_release(&s->accounts->memory);
        *s->accounts = (struct accounts){0};
    }
}

/* After an error, the compiler leaves a function unfinished. */
static struct accounts *accounts_of(session *s, ir_function *fn)
{
    if (!s->accounts)
        s->accounts = ARENA_NEW(&s->memory, struct accounts);
    if (s->accounts->function != ir_function_id(fn))
        close_accounts(s);
    s->accounts->function = ir_function_id(fn);
    return s->accounts;
}

static bool is_accounting(const pass *p)
{
    return p->session->options.report || pass_is_watched(p);
}

static bool must_explain(const pass *p)
{
    return (p->stage == STAGE_MAIN || p->stage == STAGE_FINAL) && is_accounting(p);
}

static const void *position_key(ir_position at)
{
    return map_key((uint64_t)at.line << 16 ^ at.column);
}

static reason *reason_in(struct accounts *all, site check, const void *scope)
{
    reason **first = map_get(&all->reasons, &all->memory, scope, position_key(check.at), sizeof *first);
    for (reason *why = *first; why; why = why->same_place)
        if (!strcmp(why->kind, check.kind))
            return why;
    reason *why = ARENA_NEW(&all->memory, reason);
    *why = (reason){check.kind, "", "", "\n", .same_place = *first};
    return *first = why;
}

static reason *reason_for(struct accounts *all, site check)
{
    return reason_in(all, check, ir_scope_of(check.stmt));
}

/* Where the premise is kept. */
static reason *reason_for_all_copies(struct accounts *all, site check)
{
    return reason_in(all, check, map_key(hash_text(check.at.file ? check.at.file : "")));
}

static bool leads_to_failure(const void *s, ir_edge e)
{
    ir_stmt call = ir_first_call(ir_edge_of(e).to);
    return failure_of(call) || is_split_failure(s, call);
}

/* The question has no block if the check has no test. */
static void seek_premise(pass *p, site check, question q)
{
    if (p->stage != STAGE_MAIN || !p->session->options.report)
        return;
    struct accounts *all = accounts_of(p->session, p->fn);
    reason *why = reason_for_all_copies(all, check);
    all->suggester = (suggester){p->r, leads_to_failure, p->session, all->suggester.trials};
    /* The premise of a premise would be itself. */
    bool is_sought = q.at.block && !why->has_no_premise && strcmp(check.kind, "require") != 0;
    why->premise = is_sought ? suggest(&all->suggester, q, why->premise) : NULL;
    why->has_no_premise = !why->premise;
    why->goes_if = why->premise ? suggestion_text(&all->suggester, why->premise, &all->memory) : NULL;
}

static void add_reason(pass *p, reason *why, const char *needs, node *test, point at)
{
    arena *memory = &p->session->accounts->memory;
    why->needs = arena_format(memory, "%s%s%s", why->needs, why->count++ ? " and " : "", needs);
    operand_list list = test ? describe_list_operands(p->r, test) : (operand_list){0};
    for (unsigned i = 0; i < list.count; i++) {
        const char *label = arena_format(p->memory, "\n%s\n", describe_subject(p->r, list.shown[i]));
        if (strstr(why->operands, label))
            continue;
        why->operands = arena_format(memory, "%s%s", why->operands, label);
        why->known = arena_format(memory, "%s%s%s", why->known, *why->known ? "; " : "",
                                  describe_known(p->r, list.shown[i], at));
    }
}

static void tell(pass *p, site check, reason *why)
{
    why->is_told = true;
    const char *text = arena_format(p->memory, "%s check stays: needs %s%s%s", check.kind, why->needs,
                                    *why->known ? "; " : "", why->known);
    host_dump("line %u: %s\n", check.at.line, text);
    (check.is_at_user ? host_remark_missed_for_user : host_remark_missed)(check.stmt, text);
}

/* A sanitizer's statement becomes a test only after the last stage, and the compiler may still see through
   that. It can be followed by its position, if it has one of its own. */
static bool may_go_yet(ir_function *fn, ir_stmt stmt)
{
    ir_check check;
    return ir_check_of(fn, stmt, &check) && check.kind != IR_CHECK_OVERFLOW_FLAG &&
           check.kind != IR_CHECK_FORTIFY && ir_has_position(stmt);
}

static void note_survivor(pass *p, site check, const reason *why, block *b)
{
    struct accounts *all = p->session->accounts;
    kept_copy copy = {why->needs, why->known, reason_for_all_copies(all, check)->goes_if,
                      ir_frequency_of(p->fn, b->ir)};
    survivor kept = {check.at, check.kind, copy, may_go_yet(p->fn, check.stmt)};
    if (why->is_hoisted)
        kept.copy.cost.runs = 0;
    LIST_PUSH(&all->memory, all->survivors, kept);
}

/* One position can have several branches, as for a lower and an upper bound. Else the first copy speaks. */
static void stays(pass *p, site check, const char *needs, node *test, point at)
{
    reason *why = reason_for(accounts_of(p->session, p->fn), check);
    if (!test)
        seek_premise(p, check, (question){0});
    bool is_branch = test && test == block_branch(p->r, at.block);
    if (!why->count ||
        (is_branch && p->stage == STAGE_MAIN && why->count < MAX_JOINED && !strstr(why->needs, needs)))
        add_reason(p, why, needs, test, at);
    if (p->stage != STAGE_FINAL)
        return;
    if (!why->is_told)
        tell(p, check, why);
    if (p->session->options.report)
        note_survivor(p, check, why, at.block);
}

/* The sanitizer computes an access's end as `(object + offset) + (size - object)`. */
static node *offset_within(ranger *r, node *end)
{
    end = describe_unconverted(r, end);
    for (unsigned i = 0; node_is(end, OP_ADD) && i < 2; i++) {
        node *address = describe_unconverted(r, node_operand(r, end, i));
        if (node_is_pointer_plus(address))
            return node_operand(r, address, 1);
    }
    return end;
}

static void statement_stays(pass *p, site here, const ir_check *check, node *test, point at)
{
    ranger *r = p->r;
    node *first = check->has_test || check->alignment ? node_of(r, check->operand[0], at) : NULL;
    const char *needs =
        check->kind == IR_CHECK_FORTIFY ? "the data to fit the buffer" : "operands that have ranges";
    if (test && check->kind == IR_CHECK_POINTER) {
        test = node_of(r, check->operand[1], at);
        if (test->kind == IR_CONSTANT)
            test = node_converted(r, test, type_of(test->op.type.bits, true), at);
        needs = PHRASE(r, "%s + %s bytes not to wrap around", describe_operand(r, first),
                       describe_operand(r, test));
    } else if (test && check->kind == IR_CHECK_OBJECT_SIZE) {
        needs = PHRASE(r, "the access to end within its object's %s bytes",
                       describe_operand(r, node_operand(r, test, 1)));
        test = offset_within(r, first);
    } else if (test) {
        needs = describe_outcome(r, test, !node_is_overflow_test(test));
    } else if (check->alignment) {
        needs = PHRASE(r, "%s to be a multiple of %u", describe_value(r, first), check->alignment);
    }
    seek_premise(p, here, (question){at, false, !test || !node_is_overflow_test(test)});
    stays(p, here, needs, test, at);
}

void account_for_statement(pass *p, point at, const ir_check *check, node *test, bool is_removed)
{
    if (!is_accounting(p))
        return;
    site here = site_of_statement(check, at.stmt);
    if (is_removed && !p->session->options.verify)
        report_removed(p->session, p->fn, here.at, here.kind);
    else if (must_explain(p))
        statement_stays(p, here, check, test, at);
}

void account_for_fold(pass *p, arc *gone)
{
    if (!p->session->options.report || p->session->options.verify)
        return;
    site check = site_of_edge(p->session, gone->ir, block_branch(p->r, gone->from)->stmt);
    if (check.kind)
        report_removed(p->session, p->fn, check.at, check.kind);
}

void account_for_hoisting(pass *p, ir_block b, ir_stmt stmt)
{
    if (!p->session->options.report || p->session->options.verify)
        return;
    ir_check check;
    ir_branch branch;
    ir_branch_of(p->fn, b, &branch);
    site here = ir_check_of(p->fn, stmt, &check) ? site_of_statement(&check, stmt) : (site){0};
    for (int side = 0; !here.kind && branch.kind == IR_CONDITION && side < 2; side++)
        here = site_of_edge(p->session, side ? branch.if_true : branch.if_false, branch.stmt);
    if (!here.kind)
        return;
    report_hoisted(p->session, p->fn, here.at, here.kind);
    reason_for(accounts_of(p->session, p->fn), here)->is_hoisted = true;
}

/* Under `verify` the branches that were decided stay in the program. */
static bool is_gone(const pass *p, const arc *a)
{
    return (a->is_dead || a->from->is_dead) && !p->session->options.verify;
}

static void explain_branch(pass *p, block *b)
{
    ir_branch branch;
    ir_branch_of(p->fn, b->ir, &branch);
    for (int side = 0; branch.kind == IR_CONDITION && side < 2; side++) {
        ir_edge e = side ? branch.if_true : branch.if_false;
        site check = site_of_edge(p->session, e, branch.stmt);
        node *test = check.kind && !is_gone(p, arc_of(p->r, e)) ? block_branch(p->r, b) : NULL;
        if (!test)
            continue;
        seek_premise(p, check, (question){point_of(test), true, !side});
        stays(p, check, describe_outcome(p->r, test, !side), test, point_of(test));
    }
}

/* The ways to the call that explain_branch cannot read: a switch, a test of vectors, or no branch at all. */
static void explain_other_edges(pass *p, block *b, ir_stmt call, unsigned forwarders)
{
    arc *arcs = block_arcs(p->r, b);
    for (unsigned i = 0; i < b->arc_count; i++) {
        block *from = arcs[i].from;
        ir_branch branch;
        ir_branch_of(p->fn, from->ir, &branch);
        if (is_gone(p, &arcs[i]) || (branch.kind == IR_CONDITION && forwarders))
            continue;
        site check = site_of_failure(p->session, call, branch.stmt);
        if (forwarders && from->arc_count && ir_first_call(from->ir) == call)
            explain_other_edges(p, from, call, forwarders - 1);
        else if (check.kind)
            stays(p, check, NEEDS_NO_ARRIVAL, NULL, point_exit(from));
    }
}

void account_for_failures(pass *p)
{
    for (unsigned i = 0; must_explain(p) && i < p->block_count; i++) {
        block *b = block_of(p->r, p->blocks[i]);
        if (!i && sites_note_split_failure(p->session, p->fn))
            break;
        explain_branch(p, b);
        bool is_reached = !b->is_dead || p->session->options.verify;
        for (ir_stmt stmt = NULL; is_reached && (stmt = ir_next_stmt(b->ir, stmt));) {
            site check = site_of_failure(p->session, stmt, NULL);
            if (check.kind && stmt == ir_first_call(b->ir))
                explain_other_edges(p, b, stmt, MAX_FORWARDERS);
            /* An abort after other calls is the end of an error path, and no check. */
            else if (check.kind && strcmp(check.kind, "abort") != 0)
                stays(p, check, NEEDS_NO_ARRIVAL, NULL, point_entry(b));
        }
    }
    if (p->stage == STAGE_FINAL && !p->session->options.report)
        close_accounts(p->session);
}

static void note_test(void *context, ir_position at)
{
    struct accounts *all = context;
    map_get(&all->tested, &all->memory, position_key(at), NULL, sizeof(bool));
}

void session_close_accounts(session *s, ir_function *fn)
{
    struct accounts *all = accounts_of(s, fn);
    if (all->survivors.count)
        ir_visit_machine_tests(fn, note_test, all);
    for (unsigned i = 0; i < all->survivors.count; i++) {
        const survivor *kept = &all->survivors.item[i];
        if (!kept->may_go_yet || map_find(&all->tested, position_key(kept->at), NULL))
            report_kept(s, fn, kept->at, kept->kind, &kept->copy);
    }
    close_accounts(s);
}
